<?php
// Of an untyped value, one loose comparison tells of another only on a presumption.
function loose($x, $y)
{
    if ($x > 5 && $x > 3) f(); // want hint redundant-literal "$x > 3" review
    if ($x != 'a' || $x != 'b') f(); // want warning constant-condition "$x != 'a' || $x != 'b'" suspect review
    if ($x == '1' && $x == '01') f();
    if ($x == '' && $x !== null) f();
    if ($x < $y && $x > $y && $y) f();
    if (!($x < 3) && $y) f();
    if (!($x <> 3) && $y) f();
}

function strict($x)
{
    if ($x === 1 && $x === 2) f(); // want warning constant-condition "$x === 1 && $x === 2" suspect review
    if ($x !== 1 && $x === 1.0) f();
    if ($x === '0' && !$x) f();
    if (strpos($x, 'a') === false) f();
    if (is_string($x) && is_array($x)) f(); // want warning constant-condition "is_string($x) && is_array($x)" suspect review
}

function typed(int $n, int $m = null, int $changed = 0)
{
    $changed = g();
    if ($n > 5 && $n > 3) f(); // want warning redundant-literal "$n > 3"
    if ($n + 1 > $n) f();
    if ($m === null) f();
    if ($changed === null) f();
}

function missing($list, $p)
{
    if (isset($list['k']) && !empty($list['k'])) f(); // want hint redundant-literal "isset($list['k'])"
    if (isset($p->name) && $p->name) f();
    if ($p !== null || $p->ready()) f(); // want warning wrong-guard "$p !== null || $p->ready()" suspect review
}
