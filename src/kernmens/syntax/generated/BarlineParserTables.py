# Generated from BarlineParser.g4

TABLE = r'''[
{"EQUALS":[["bar",1]]},
{"AT":[["ids",3]],"BREAK":[["remark",1]],"EOF":[["barline",4]],"FERMATA":[["fermata",1]],"NUMBER":[["number",2]],"REMARK":[["remark",1]],"STROKE":[["stroke",1]]},
{"AT":[["ids",3]],"BREAK":[["variant",5],["remark",5]],"EOF":[["barline",4]],"FERMATA":[["fermata",5]],"LETTER":[["variant",5]],"REMARK":[["remark",5]],"STROKE":[["stroke",5]]},
{"NUMBER":[["ids",6]]},
{},
{"AT":[["ids",3]],"BREAK":[["remark",5]],"EOF":[["barline",4]],"FERMATA":[["fermata",5]],"REMARK":[["remark",5]],"STROKE":[["stroke",5]]},
{"COMMA":[["ids",3]],"EOF":[["barline",4]]}
]'''
