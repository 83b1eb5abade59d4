const LIGHT = `color-scheme: light;
  --back: #fff; --plate: #f6f5f8; --raised: #eae8ef; --rule: #dfdde6; --ink: #1d1b26; --muted: #646072;
  --spark: #d23c10; --on-spark: #fff; --tint: #d23c101a; --bad: #b81f3d;
  --c0: #2563d9; --c1: #0b8560; --c2: #8b3fd6; --c3: #9e6300; --c4: #c92f7b;`;

const DARK = `color-scheme: dark;
  --back: #14131b; --plate: #1b1a24; --raised: #2b2938; --rule: #2f2d3d; --ink: #efedf5; --muted: #9f9bb0;
  --spark: #ff7a4d; --on-spark: #1a0d08; --tint: #ff7a4d22; --bad: #ff8fa3;
  --c0: #6cb0ff; --c1: #4fdca8; --c2: #c79bff; --c3: #ffcb57; --c4: #ff8ac2;`;

/** The panel, its list and its forms. Lengths are in px, since `rem` is the page's. */
export const FRAME_STYLES = `
:host { all: initial !important; position: fixed !important; z-index: 2147483647 !important }
:host([inline]) { position: static !important; display: block !important }
@media print { .root { display: none } }
* { box-sizing: border-box; scrollbar-width: thin }
.root { ${LIGHT}
  --mono: 11.5px ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  font: 12px/1.4 system-ui, sans-serif; color: var(--ink); direction: ltr }
@media (prefers-color-scheme: dark) { .root:not([data-theme]) { ${DARK} } }
.root[data-theme='dark'] { ${DARK} }

p, dl, dd, pre { margin: 0 }
small { font-size: 11px; color: var(--muted); font-weight: 400 }
button, input { font: inherit; color: inherit; border: 1px solid transparent; border-radius: 6px; height: 26px }
button { display: inline-flex; align-items: center; gap: 6px; padding: 0 8px; background: none; cursor: pointer; white-space: nowrap }
button:hover, button[aria-pressed='true'] { background: var(--raised) }
header button[aria-pressed='true'] { background: var(--tint); color: var(--spark) }
button[aria-disabled='true'], button.primary[aria-disabled='true'] { color: inherit; opacity: .35; background: none; cursor: default }
button.primary { padding: 0 12px; background: var(--spark); color: var(--on-spark); font-weight: 600 }
input { min-width: 0; padding: 0 7px; background: var(--back); border-color: var(--rule); font: var(--mono); text-overflow: ellipsis }
input::placeholder { color: var(--muted); opacity: .8 }
input[list]:not(:hover, :focus)::-webkit-calendar-picker-indicator { display: none !important }
input[aria-invalid='true'] { border-color: var(--bad); --spark: var(--bad) }
:focus-visible { outline: 2px solid var(--spark); outline-offset: -1px }
.problem { color: var(--bad) }
.icon { width: 15px; height: 15px; fill: none; stroke: currentColor; stroke-width: 1.4; stroke-linecap: round; stroke-linejoin: round }
.icon.spark { fill: var(--spark); stroke: none }
.scroll { overflow: hidden auto; overscroll-behavior: contain; flex: 1; min-height: 0 }

.launcher { position: fixed; right: 14px; bottom: 14px; width: 38px; height: 38px; justify-content: center; border-radius: 50% }
.launcher, .panel { background: var(--back); border: 1px solid var(--rule); box-shadow: 0 8px 36px #0003 }
.panel { position: fixed; inset: auto 10px 10px; height: min(344px, 56vh); display: flex; flex-direction: column;
  border-radius: 12px; overflow: hidden; outline: none; container-type: inline-size }
.panel.top { inset: 10px 10px auto }
.panel.top :is(.icon.dock, .icon.fold) { transform: scaleY(-1) }
:host([inline]) .panel { position: static; height: 380px; box-shadow: none }
header { display: flex; align-items: center; gap: 4px; padding: 6px 8px 6px 13px; border-bottom: 1px solid var(--rule); white-space: nowrap }
header strong { display: flex; align-items: center; gap: 7px; margin-right: 8px; font-size: 13px }
header small { margin: 0 6px; overflow: hidden; text-overflow: ellipsis }
.gap { flex: 1 }
.body { display: flex; flex: 1; min-height: 0 }
.list, .middle, .side { display: flex; flex-direction: column; min-width: 0 }
.middle { flex: 1 }
.empty { margin: auto; color: var(--muted) }

.list { flex: 0 0 clamp(160px, 19%, 280px); background: var(--plate); border-right: 1px solid var(--rule) }
.list input { margin: 7px; flex: none; font: inherit }
[role='option'] { position: relative; display: flex; align-items: center; gap: 4px; height: 30px; padding: 0 10px 5px; cursor: pointer; user-select: none }
[role='option']:hover { background: var(--raised) }
[role='option'][aria-selected='true'] { background: var(--tint); box-shadow: inset 2px 0 var(--spark) }
.name { flex: 1; font: var(--mono); overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
.name small { font-family: system-ui, sans-serif }
em { padding: 0 5px; border-radius: 4px; background: var(--raised); color: var(--muted); font-size: 10px; font-style: normal }
em.edited { color: var(--spark) }
em.problem { font-weight: 700 }
.extent { position: absolute; inset: auto 10px 4px; height: 2px; background: var(--rule); overflow: hidden }
.extent i { position: absolute; height: 100%; min-width: 3px; background: var(--muted) }
[aria-selected='true'] .extent i { background: var(--spark) }
.reports button { display: block; flex: none; height: auto; padding: 8px 10px; border-radius: 0; border-bottom-color: var(--rule); white-space: normal; overflow-wrap: anywhere; text-align: left }
.reports b { display: block; font: var(--mono); color: var(--bad) }

.status { display: flex; flex-wrap: wrap; align-items: center; gap: 3px 8px; flex: none; max-height: 40%; overflow: auto; padding: 9px 12px 5px }
.status dl { display: flex; flex: 1; flex-wrap: wrap; min-width: 0; white-space: nowrap; line-height: 20px }
.status dl div { display: flex; gap: 6px; max-width: 100% }
.status dt { color: var(--muted) }
.status dd { max-width: 260px; margin-right: 16px; overflow: hidden; text-overflow: ellipsis }
.status .drawer { flex: none; padding: 0 8px; border-radius: 10px; background: var(--raised); font-weight: 600 }
.status .time { font-variant-numeric: tabular-nums }
.status button { height: 20px; border-color: var(--rule) }
.status p { width: 100%; padding-left: 8px; border-left: 2px solid; overflow-wrap: anywhere }
.status p:not(.problem) { border-color: var(--c3) }

.side { flex: 0 0 320px; background: var(--plate); border-left: 1px solid var(--rule) }
.tabs { display: flex; flex-wrap: wrap; gap: 2px; padding: 7px }
.tabs button, .tabs button.primary { padding: 0 6px }
.side > p:not(:empty) { padding: 0 12px 6px; overflow-wrap: anywhere }
.side > p:not(.problem) { color: var(--muted) }
.form, pre { flex: 1; min-height: 0; padding: 2px 8px 10px 12px; overflow: auto; overscroll-behavior: contain }
pre { font: var(--mono); line-height: 1.55; white-space: pre-wrap }
.line { display: grid; grid-template-columns: 62px 2fr 3fr; gap: 3px 5px; align-items: center; margin-bottom: 5px }
.line.wide { grid-template-columns: 62px 1fr }
.switches ~ .line { grid-template-columns: 94px 1fr }
.line > span { color: var(--muted); overflow-wrap: anywhere }
.line.long > span { grid-column: 1 / -1 }
.line.long > input:first-of-type { grid-column: span 2 }
.line .block, .line .resolved { grid-column: 2 / -1; overflow-wrap: anywhere }
.line:first-child { grid-template-columns: 62px 1fr auto }
.line p { grid-column: 1 / -1; order: 1; overflow-wrap: anywhere }
.switches { display: grid; grid-template-columns: repeat(3, 1fr); margin-bottom: 6px }
.switches label { display: flex; align-items: center; gap: 6px }
.switches input { margin: 0; height: 24px; accent-color: var(--spark) }

.outline { position: fixed; pointer-events: none; outline: 1.5px dashed var(--spark); outline-offset: 3px; border-radius: 2px }
.outline.pointed { outline-style: solid; background: var(--tint) }
.outline span { position: absolute; left: -4px; bottom: calc(100% + 6px); max-width: 320px; padding: 2px 6px; border-radius: 4px; overflow: hidden;
  background: var(--spark); color: var(--on-spark); font: var(--mono); white-space: nowrap; text-overflow: ellipsis }

@container (max-width: 760px) {
  .body { display: block; overflow: auto; overscroll-behavior: contain }
  .body .scroll, .form, pre { overscroll-behavior: auto }
  .list { height: 132px }
  .list, .side { border-width: 0; border-block: 1px solid var(--rule) }
  .status { max-height: none }
  .graph, .graph .scroll, .form, pre { flex: none }
}
@container (max-width: 560px) {
  header { flex-wrap: wrap; gap: 0; padding-left: 4px }
  .list { height: 102px }
  header button { padding: 0 6px }
  header strong, header small { display: none }
}
`;
