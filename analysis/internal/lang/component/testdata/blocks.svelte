<script>
  export let open = false, wide;
  if (open) go();
  let shown = 1;
  $: if (shown > 0) go();
  $: if (open || open && wide) go(); // want warning redundant-term "open && wide" review

  function counter() {
    let count = $state(0);
    const odd = $derived(count % 2 === 1);
    if (odd) return;
    count++;
    if (odd) return;
  }
</script>

{#if open || open && wide} <!-- want warning redundant-term "open && wide" -->
  <p class:wide={wide && tall || wide}>{a}{b || b && c}</p> <!-- want warning redundant-term "wide && tall" want warning redundant-term "b && c" -->
{:else if open} <!-- want warning unreachable-branch "open" suspect -->
{/if}
<a onclick={() => a > `}${ {b: "}"}.b }` && /}/.test(c)} title="x {a || a && b} y" {...rest}/> <!-- want warning redundant-term "a && b" -->

{#if user}
  {#each users as user, i (a || a && i)} <!-- want warning redundant-term "a && i" -->
    {#if user}x{/if}
  {/each}
{/if}
{#if user}
  {#if user}x{/if}
  {@const user = a || a && b} <!-- want warning redundant-term "a && b" -->
{/if}
{#if user}
  {#await load then user}{#if user}x{/if}{:catch user}{#if user}x{/if}{/await}
{/if}
{#if user}
  {#snippet row(user)}{#if user}x{/if}{/snippet}
{/if}
{#if user}
  <List let:user>{#if user}x{/if}</List>
{/if}
{@html a || a && b} <!-- want warning redundant-term "a && b" -->
<style>p { content: "{a && a}" }</style>
