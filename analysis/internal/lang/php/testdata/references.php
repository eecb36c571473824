<?php
function plain($a)
{
    if ($a === null) return;
    f();
    if ($a === null) return; // want warning unreachable-branch "$a === null" suspect
}

function passed($a, $statement)
{
    $statement->bind($a);
    if ($a === null) return;
    $statement->fetch();
    if ($a === null) return;
}

function aliased(&$a, &$b)
{
    if ($a === null) return;
    $b = null;
    if ($a === null) return;
}

function unnamed($a, $name)
{
    if ($a === null) return;
    $$name = null;
    if ($a === null) return;
}

function included($a)
{
    if ($a === null) return;
    include 'settings.php';
    if ($a === null) return;
}

function element($a)
{
    if ($a !== null) return;
    $a['k'] = 1;
    if ($a !== null) return;
}

function jumps($a)
{
    while (f()) {
        while (g()) {
            if ($a === 1) continue 2;
        }
        if ($a === 1) f();
    }
}
