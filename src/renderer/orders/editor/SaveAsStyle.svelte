<!-- @component Asks for a name, and saves an order's colour and profile as a style. -->
<script lang="ts">
  import type { Colour } from '../../../domain/book/fields.ts';
  import { styleFrom, type Profile, type Style } from '../../../domain/book/orders/profile.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import { call } from '../../client/index.ts';
  import FormDialog from '../../components/FormDialog.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { isTaken } from '../order-book.ts';

  interface Props {
    colour: Colour | null;
    /** With all that it inherits. */
    profile: Profile;
    styles: readonly Style[];
    onsaved: (styleId: number) => void;
    onclose: () => void;
  }

  const { colour, profile, styles, onsaved, onclose }: Props = $props();
  const { orders: text, common } = $derived(locale.texts);
  const names = $derived(styles.map((style) => style.name));

  let name = $state('');

  async function save(): Promise<CallResult<unknown>> {
    const result = await call('styles.save', { style: styleFrom(name, colour, profile) });
    if (result.ok) onsaved(result.value);
    return result;
  }
</script>

<FormDialog title={text.saveAsStyle} onsubmit={save} {onclose}>
  <p>{text.saveAsStyleAdvice}</p>
  <TextField
    label={common.name}
    problem={isTaken(name, names) ? text.taken : undefined}
    bind:value={name}
  />
</FormDialog>
