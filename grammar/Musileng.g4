/*
 * Musileng: voices of measures, in one tempo and one meter. docs/musileng.md gives the ranges of
 * the numbers, which a listener checks.
 */
grammar Musileng;

piece : tempo meter constant* voice* EOF ;

// `#tempo negra 90` is ninety quarter notes a minute.
tempo : '#tempo' duration number ;

meter : '#compas' number '/' number ;

constant : 'const' name '=' value ';' ;

// The value is a General MIDI program.
voice : 'voz' '(' value ')' '{' (measure | repeat)* '}' ;

// The value says how many times the measures are played.
repeat : 'repetir' '(' value ')' '{' (measure | repeat)* '}' ;

measure : 'compas' '{' (note | rest)* '}' ;

// The value is the octave.
note : 'nota' '(' step accidental? ',' value ',' duration ')' ';' ;

rest : 'silencio' '(' duration ')' ';' ;

duration : figure dot? ;

figure     : FIGURE ;
step       : STEP ;
accidental : '+' | '-' ;
dot        : '.' ;
value      : NUMBER | NAME ;
number     : NUMBER ;
name       : NAME ;

// From the whole note to the sixty-fourth.
FIGURE : 'redonda' | 'blanca' | 'negra' | 'corchea' | 'semicorchea' | 'fusa' | 'semifusa' ;
STEP   : 'do' | 're' | 'mi' | 'fa' | 'sol' | 'la' | 'si' ;
NUMBER : [0-9]+ ;
NAME   : [\p{L}_] [\p{L}\p{M}_0-9]* ;

COMMENT : '//' ~[\r\n]* -> skip ;
BLANK   : [\p{White_Space}]+ -> skip ;
OTHER   : . ;
