<!--
  @component The desired level and limits of one axis, which can be dragged. It is drawn in an SVG
  group whose x runs along the axis, from position 0, on the radar and on a flat axis alike.
-->
<script lang="ts">
  import type { LimitChange } from '../../../domain/scenario/edit.ts';
  import { getWorkbench } from '../state/context.ts';
  import type { Drag } from '../state/drag.ts';
  import { getAdjustmentWording } from '../steering/wording-context.ts';
  import ReachMarks from './ReachMarks.svelte';
  import { draggedLevel, MARKS, type AxisMark, type AxisReading } from './readings.ts';

  interface Props {
    axis: AxisReading;
    /** Pixels from one position to the next. */
    length: number;
    /** By which the group is turned, in degrees, so that figures can stay upright. */
    angle?: number;
    /** Of a mark, in pixels. */
    size?: number;
    /** With it, the marks stay out of the way of the Tab key, which has a table to go through. */
    onclick?: () => void;
  }

  /** In pixels: a hand that clicks is never quite still. */
  const LEAST_DRAG = 3;
  const LABEL_ROOM = 70;
  /** In positions. */
  const KEY_STEPS: Record<string, number | undefined> = {
    ArrowLeft: -0.1,
    ArrowDown: -0.1,
    ArrowRight: 0.1,
    ArrowUp: 0.1,
  };

  const { axis, length, angle = 0, size = 5, onclick }: Props = $props();
  const workbench = getWorkbench();
  const words = $derived.by(getAdjustmentWording());

  let group = $state<SVGGElement>();
  let grip: { mark: AxisMark; from: number; offset: number } | undefined;
  let drag: Drag<readonly LimitChange[]> | undefined;
  let wasDragged = false;
  /** Under the pointer, which the workbench hears of a little later. */
  let dragged = $state.raw<{ mark: AxisMark; level: number }>();

  /** A flat axis has room for its figures, unless two marks are close together. */
  function isLabelled(mark: AxisMark, position: number): boolean {
    const others = MARKS.flatMap((other) => (other === mark ? [] : (axis[other] ?? [])));
    const distances = others.map(
      (level) => length * Math.abs(axis.scale.positionOf(level) - position),
    );
    return !onclick && Math.min(...distances) > LABEL_ROOM;
  }

  function along({ clientX, clientY }: PointerEvent): number {
    return new DOMPoint(clientX, clientY).matrixTransform(group?.getScreenCTM()?.inverse()).x;
  }

  function grab(mark: AxisMark, x: number, event: PointerEvent & { currentTarget: Element }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = { mark, from: along(event), offset: along(event) - x };
  }

  function follow(event: PointerEvent): void {
    if (!grip || (!drag && Math.abs(along(event) - grip.from) < LEAST_DRAG)) return;
    const { mark, offset } = grip;
    const level = draggedLevel(axis, mark, (along(event) - offset) / length);
    if (mark === 'desired' && level <= 0) return;
    dragged = { mark, level };
    drag ??= workbench.drag();
    drag.move([{ path: `${axis.path}/${mark}`, value: level }]);
  }

  function release(): void {
    drag?.end();
    grip = drag = dragged = undefined;
  }

  function nudge(mark: AxisMark, position: number, event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const value = draggedLevel(axis, mark, position + step);
    workbench.setLimits([{ path: `${axis.path}/${mark}`, value }]);
  }

  $effect(() => release);
</script>

<g bind:this={group} stroke-width={Math.min(size / 3, 1.5)}>
  <!-- The desired level comes last, so that it can be picked off a limit that it lies on. -->
  {#each ['min', 'max', 'desired'] as const as mark (mark)}
    {@const level = dragged?.mark === mark ? dragged.level : axis[mark]}
    {#if level !== undefined}
      {@const { place, adjustment } = workbench.settingAt(`${axis.path}/${mark}`)}
      {@const position = axis.scale.positionOf(level)}
      <g
        class={['mark', mark, { adjusted: adjustment, dragged: dragged?.mark === mark }]}
        transform="translate({position * length})"
        role="slider"
        tabindex={onclick ? -1 : 0}
        aria-label={words.name(place)}
        aria-valuenow={level}
        aria-valuetext={words.value(place, level)}
        onpointerdown={(event) => grab(mark, position * length, event)}
        onpointermove={follow}
        onpointerup={() => (wasDragged = drag !== undefined)}
        onlostpointercapture={release}
        onclick={() => !wasDragged && onclick?.()}
        onkeydown={(event) => nudge(mark, position, event)}
      >
        {#if mark === 'desired'}
          <circle class="reach" r={size + 3} />
          <circle class="shape" r={size} />
        {:else}
          <rect
            class="reach"
            x={-size - 2}
            y={-size - 7}
            width={2 * size + 4}
            height={2 * size + 14}
            rx="5"
          />
          <rect
            class="shape"
            x={-0.4 * size}
            y={-1.5 * size}
            width={0.8 * size}
            height={3 * size}
            rx="2"
          />
        {/if}
        <text
          class:labelled={isLabelled(mark, position)}
          transform="rotate({-angle})"
          y={-size - 11}
        >
          {words.value(place, level)}
        </text>
      </g>
    {/if}
  {/each}
  <ReachMarks {axis} {length} {size} />
</g>

<style>
  .mark {
    outline: none;
    color: var(--chart-limit);
    cursor: grab;
    pointer-events: all;
    touch-action: none;
    user-select: none;
  }

  .desired {
    color: var(--good);
  }

  .dragged {
    cursor: grabbing;
  }

  .reach {
    fill: currentColor;
    opacity: 0;
    transition: opacity 0.12s;
  }

  .shape {
    fill: var(--surface);
    fill-opacity: 0.75;
    stroke: currentColor;
  }

  .adjusted .shape {
    fill: currentColor;
    fill-opacity: 1;
  }

  .adjusted:not(.desired) {
    color: var(--ink);
  }

  text {
    display: none;
    fill: var(--ink);
    stroke: var(--surface);
    stroke-width: 5;
    stroke-linejoin: round;
    font-size: var(--text-small);
    font-weight: var(--weight-bold);
    paint-order: stroke;
    pointer-events: none;
    text-anchor: middle;
  }

  .labelled {
    display: inline;
    fill: var(--ink-soft);
    font-weight: normal;
  }

  .mark:is(:hover, :focus-visible, .dragged) .reach {
    opacity: 0.22;
  }

  .mark:is(:hover, :focus-visible, .dragged) text {
    display: inline;
  }
</style>
