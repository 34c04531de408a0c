// Arithmetic in ANTLR 4's notation. An earlier alternative binds tighter.
grammar Sums;

top : sum EOF ;

sum : <assoc=right> left=sum '^' right=sum # power
    | left=sum op=('*' | '/') right=sum    # times
    | left=sum op=('+' | '-') right=sum    # plus
    | '(' sum ')'                          # group
    | NUMBER                               # number
    ;

NUMBER : DIGIT+ ('.' DIGIT+)? ;
fragment DIGIT : [0-9] ;
COMMENT : '/*' .*? '*/' -> channel(HIDDEN) ;
SPACE : [ \t\r\n]+ -> skip ;
