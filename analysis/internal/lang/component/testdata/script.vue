<script lang="ts">
export const limit = 3 // the last line has no semicolon</script>
<script setup lang="ts" generic="T extends Array<string>">
const { open } = defineProps<{ open: boolean }>()

async function wait(a: boolean, b: boolean) {
  if (a || a && b) return // want warning redundant-term "a && b"
  if (!open) return
  await tick()
  if (!open) return
}
</script>
<!-- want unread -->
<template lang="pug">p(v-if="a && a")</template>
