<script lang="ts">
  import icon from './icon.svg';

  let { size }: { size: number } = $props();
</script>

<img src={icon} alt="" width={size} height={size} />
