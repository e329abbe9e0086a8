/*
 * Markov: expressions whose values are fragments, which are runs of two-voice pairs of pitches.
 * docs/markov.md says what each operator does.
 */
grammar Markov;

program : expression (',' expression)* EOF ;

// From the tightest operator to the loosest. Those between two operands group to the left,
// so in `7'0` the 7 is the fragment.
expression
    : fundamental                    # drawn
    | number reach expression        # before
    | expression reach number        # after
    | expression op='?' expression   # between
    | REVERSE expression             # reversed
    | expression op=JOIN expression  # joined
    | number ':' expression          # repeated
    | name '=' expression            # assigned
    | number PLAY expression         # played
    | name                           # recalled
    | '(' sequence ')'               # grouped
    | '[' sequence ']'               # grouped
    | '{' sequence '}'               # grouped
    ;

// Its value is that of its last expression.
sequence : expression (',' expression)* ;

// The next pair, or the one beyond it.
reach : NEXT | NEXT_BUT_ONE ;

// A pair on C, on F, on G, or on any pitch class.
fundamental : '@' | SUBDOMINANT | '!' | NUMBER ;

number : NUMBER ;
name   : NAME ;

// Each sign may also be written as it is typeset.
NEXT_BUT_ONE    : PRIME PRIME | ["\u201C\u201D\u2033] ;
NEXT            : PRIME ;
fragment PRIME  : ['\u00B4\u2018\u2019\u2032] ;
REVERSE         : [~\u223C] ;
JOIN            : [&\u2227] ;
PLAY            : [|\u2223] ;
SUBDOMINANT     : '!!' | '\u203C' ;

NUMBER : [0-9]+ ;
NAME   : [\p{L}] [\p{L}\p{M}0-9]* ;
BLANK  : [\p{White_Space}]+ -> skip ;
OTHER  : . ;
