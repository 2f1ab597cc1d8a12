<script setup>
import { ref } from 'vue';

// biome-ignore lint/correctness/noUnusedVariables: the markup uses it
const count = ref(0);
</script>

<template>
  <button type="button" @click="count++">Count {{ count }}</button>
</template>
