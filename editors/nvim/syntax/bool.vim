if exists("b:current_syntax")
  finish
endif

" Of two matches at one place the later wins.
syntax match boolOperator "[-+*·⋅.&|!~^=<>/\\¬∧∨⊕⊻⊙↑↓→⇒↔⇔≡≤≥?:'’‘′ʼ]"
syntax match boolOperator "\c\<\%(not\|n\?and\|x\?n\?or\|implies\|iff\)\>"
syntax match boolOperator "\\\a\+"
syntax match boolOperator "\<in\ze\s\+[0-9{]"
syntax match boolNumber "\c\<\%(\d\+'[bodh][0-9a-f_]\+\|0x[0-9a-f_]\+\|0b[01_]\+\|\d[0-9_]*\)\>"
syntax match boolConstant "\c\<\%(true\|false\)\>\|[⊥⊤]\|\\\%(top\|bot\)\>"
syntax match boolList "\%([ΣΠ∑∏] \?[mMdD]\?\|\<[mMdD]\)\ze\s*(\s*[0-9)]\|\<dc\ze\s*("
syntax match boolKeyword "^\s*\zs\%(vars\|share\|assume\|assert\|table\)\>"
syntax match boolKeyword "^\s*\zs\%(else\|end\)\>\ze[^=]*$"
syntax match boolKeyword "^\s*\zslet\ze\s\+[!~¬]\?\k[^=]*=[=>]\@!"
syntax match boolFunction "\%(^\s*\%(let\s\+\)\?[!~¬]\?\)\@40<=\<\k\+\%(\[\d\+\]\)\?\ze\s*\%(([^()]*)\)\?\s*=[=>]\@!"
syntax match boolComment "\%(#\|//\).*" contains=@Spell

highlight default link boolOperator Operator
highlight default link boolNumber Number
highlight default link boolConstant Boolean
highlight default link boolList Special
highlight default link boolKeyword Keyword
highlight default link boolFunction Function
highlight default link boolComment Comment

let b:current_syntax = "bool"
