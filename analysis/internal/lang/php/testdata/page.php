<ul>
<?php foreach ($rows as $row): ?>
    <!-- want warning redundant-term "$row->new && $row->hot" -->
    <?php if ($row->new || $row->new && $row->hot): ?>
        <li><?= $row->a || $row->a && $row->b ?></li> <!-- want warning redundant-term "$row->a && $row->b" review -->
    <?php elseif ($row->new): ?> <!-- want warning unreachable-branch "$row->new" suspect -->
        <li>never</li>
    <?php endif ?>
<?php endforeach ?>
</ul>
<?php if ($a || $a && $b): ?>x<?php endif ?> <!-- want warning redundant-term "$a && $b" -->
<?php if ($c || $c && $b): ?>x<?php endif ?> <!-- want warning redundant-term "$c && $b" -->
@if ($a || $a && $b) <!-- want unread -->
@endif
<?php
function words($a, $b, $c)
{
    if ($a and $b or $a and $c) f(); // want info not-minimal "$a and $b or $a and $c"
    $d = $a or $b;
    print $a or $a; // want unread
    if ($a && $b xor $c) f();
}

// The text is a statement of the branch.
function ladder(bool $a)
{
    if ($a) { ?>yes<?php return true; }
    return false;
}

function closed($a)
{
    if ($a === null) ?>text<?php return; // want unread
}
