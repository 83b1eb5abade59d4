/** The ruler, the rows and the lines across them. */
export const GRAPH_STYLES = `
.graph { --label: 124px; display: flex; flex-direction: column; flex: 1; min-height: 0; user-select: none; -webkit-user-select: none }
.graph.off [role='group'] { opacity: .55 }
.rows, .rows [role='group'] { display: flex; flex-direction: column }
.rows [role='group'] { flex: var(--rows) 0 auto; }
.rows { position: relative; min-height: 100%; padding-bottom: 6px }
.row { position: relative; flex: none; display: flex; align-items: center }
.label { flex: 0 0 var(--label); padding: 3px 6px 3px 12px; font: var(--mono); min-width: 0; overflow-wrap: anywhere }
.label .block { display: block; font-size: 10px }
.lane { position: relative; flex: 1; align-self: stretch; margin-right: 12px }
.lane > * { position: absolute }
.overview .lane, .ruler .lane, .key, .stop, .action { cursor: ew-resize; touch-action: none }

.overview { flex: none; height: 20px }
.overview .label { padding-block: 0; font: 11px system-ui, sans-serif; color: var(--muted) }
.overview .lane::before { content: ''; position: absolute; inset: 7px 0; border-radius: 3px; background: var(--raised) }
.overview i { top: 7px; height: 6px; min-width: 4px; border-radius: 3px; background: var(--c0) }
.overview b { top: 3px; width: 3px; height: 14px; margin-left: -1.5px; border-radius: 2px; background: var(--spark) }

.ruler { position: sticky; top: 0; z-index: 3; height: 26px; background: var(--back); border-bottom: 1px solid var(--rule) }
.tick, .head { top: 5px; transform: translateX(-50%); font: var(--mono); line-height: 18px; white-space: nowrap }
.tick { font-size: 10px; color: var(--muted) }
.head { padding: 0 7px; border-radius: 9px; background: var(--spark); color: var(--on-spark); font-weight: 700; box-shadow: 0 0 0 3px var(--back) }
.head.apart { background: var(--raised); color: var(--muted) }
.head:focus-visible, .key:focus-visible { outline-offset: 1px }

.lines { position: absolute; inset: 0 12px 0 var(--label); overflow: hidden; pointer-events: none }
.lines i { position: absolute; top: 0; bottom: 0; border-left: 1px solid var(--rule); opacity: .6 }
.lines .beyond { border: 0; background: repeating-linear-gradient(135deg, var(--rule) 0 1px, transparent 1px 7px) }
.lines .playhead { z-index: 1; margin-left: -1px; border-left: 2px solid var(--spark); opacity: 1 }
.lines .drawn { border-left: 1px dashed var(--spark); opacity: 1 }
.lines .scrolled { border-left: 1px dashed var(--muted) }
.lines .trigger { display: flex; align-items: flex-end; padding: 3px 5px; border-left: 1px dashed; color: var(--c3); font-style: normal; opacity: 1 }

.keys .label { font-weight: 700 }
[role='group'] + [role='group'] { border-top: 1px solid var(--rule) }
.key, .action { z-index: 2; text-align: center; overflow: hidden; text-overflow: ellipsis; border-radius: 5px; font: var(--mono); line-height: 19px; white-space: nowrap }
.key { background: var(--raised); box-shadow: 0 0 0 1px var(--back) }
.key.chosen { z-index: 3; background: var(--ink); color: var(--back) }
.keys .lane { isolation: isolate; z-index: 2 }
.key.lost { text-decoration: line-through }
.actions .label, .action { color: var(--muted) }
.action { background: var(--back); border: 1px dashed }

.is-curve { flex: 1 0 auto; max-height: 96px }
.label[data-range]::after { content: attr(data-range); display: block; font-size: 10px; color: var(--muted) }
.colors { inset: 7px 0 auto; height: 14px; display: grid; border-radius: 4px; overflow: hidden; box-shadow: 0 0 0 1px var(--rule) }
.property .label { color: var(--own) }
.property svg { width: 100%; height: 100% }
.property path { fill: none; stroke: var(--own); stroke-width: 1.75px; stroke-linejoin: round; vector-effect: non-scaling-stroke }
.property .area { fill: var(--own); stroke: none; opacity: .1 }
.property.still path { stroke-dasharray: 2 4 }
.stop { z-index: 2; width: 20px; height: 20px; margin: -10px }
.stop::before { content: ''; position: absolute; inset: 5.5px; transform: rotate(45deg); border: 2px solid var(--own); border-radius: 2px; background: var(--back) }
.stop.chosen::before, .stop:hover::before { inset: 4.5px; background: var(--own) }
.stop span { position: absolute; bottom: 17px; margin-left: 10px; border-radius: 3px; background: color-mix(in srgb, var(--back) 85%, transparent); text-align: center; font: var(--mono); font-size: 10px; color: var(--muted);
  overflow: hidden; white-space: nowrap; text-overflow: ellipsis; pointer-events: none }
.stop.high span { bottom: auto; top: 17px }
.is-colors .stop.high span { top: 20px }
.stop.chosen span { color: var(--ink) }
.stop i { display: inline-block; width: 8px; height: 8px; margin-right: 3px; border-radius: 2px }

@container (max-width: 560px) {
  .graph { --label: 12px }
  .row { display: block }
  .label { display: block; position: relative; z-index: 2; width: fit-content; padding-block: 3px 0; background: var(--back) }
  .label .block, .label[data-range]::after { display: inline; margin-left: 6px }
  .lane { margin-left: var(--label) }
  .overview { height: auto }
  .overview .lane { height: 20px }
  .is-curve { max-height: none }
  .ruler .label { display: none }
  .ruler .lane { height: 100% }
}
`;
