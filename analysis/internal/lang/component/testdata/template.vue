<template>
  <p v-if="open || open && wide">x</p> <!-- want warning redundant-term "open && wide" -->
  <p v-else-if="open">x</p> <!-- want warning unreachable-branch "open" suspect -->
  <!-- <p v-if="a && a"> -->
  <p v-show="a && b || a" title="a && a"/> <!-- want warning redundant-term "a && b" -->
  <p :class="[{ on: a && b || a }, name]"/> <!-- want warning redundant-term "a && b" -->
  <p :title='a || a && b'/> <!-- want warning redundant-term "a && b" -->
  <p>{{ a < b || a < b && c }}{{ d }} {{ e || '&nbsp;' }}</p> <!-- want warning redundant-term "a < b && c" -->
  <button @click="a || a && b"/> <!-- want warning redundant-term "a && b" review -->
  <button @click="if (a || a && b) go(); stop()"/> <!-- want warning redundant-term "a && b" -->
  <p v-pre>{{ a && a }}<b :title="a && a"/></p>
  <textarea><b :title="a && a"></textarea>

  <div v-if="user">
    <br>
    <b v-if="user && admin"/> <!-- want warning redundant-literal "user" -->
    <b v-for="user in users || users && all"> <!-- want warning redundant-term "users && all" -->
      <i v-if="user"/>
    </b>
  </div>
  <div v-if="user">
    <List #default="{ user }"><b v-if="user"/></List>
  </div>
  <div v-if="user">
    <Dialog><b v-if="user"/></Dialog>
  </div>
  <div v-if="user">
    <b v-for="user in users" v-if="user"/>
  </div>
  <div v-if="user" @click="user && go()"/>

  <p>{{ a || a && b | upper }}</p> <!-- want unread -->
  <p v-if="a &amp;&amp; a"/> <!-- want unread -->
  <p v-if="a && (b"/> <!-- want unread -->
  <p v-if="c || c && d"/> <!-- want warning redundant-term "c && d" -->
</template>

<style>
p { content: "{{ a && a }}" }
</style>
<docs>
<p v-if="a && a"/>
</docs>
