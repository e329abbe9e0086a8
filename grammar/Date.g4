/*
 * The value of a reference record that holds a date or a period, such as `!!!CDT: ~1450-1521/08/27`. These are the
 * forms of **date and **Zeit that give a year, and the form of ISO 8601, which many editions use.
 */
grammar Date;

// Either end of a period may be unknown. Its last year may be cut short: `1830-31`.
period : (moment (DASH (moment | shortYear)?)? | DASH moment) EOF ;

// Between two dates, `^` is a time between them, and `|` one or the other.
moment : date (CONJUNCTION date)* ;

date : QUALIFIER* year (DASH month DASH day | SLASH month? (SLASH day? (SLASH TIME?)?)?)? QUALIFIER? ;

// `x` beside a number says that it is approximate, and `z` that it is uncertain. A month or day of 0 is unknown.
year  : DOUBT? YEAR DOUBT? ;
month : DOUBT? NUMBER DOUBT? ;
day   : DOUBT? NUMBER DOUBT? ;

shortYear : NUMBER ;

YEAR   : [0-9] [0-9] [0-9] [0-9]? ;
NUMBER : [0-9] [0-9]? ;
TIME   : [0-9]+ ':' [0-9:.]* ;

// About, perhaps, before and after.
QUALIFIER : [~?] | [<>] '='? ;

DOUBT       : [xz] ;
CONJUNCTION : [^|] ;
DASH        : ' '? [-\u2013] ' '? ;
SLASH       : '/' ;
OTHER       : . ;
