/** The ruler, the rows and the lines across them. */
export const GRAPH_STYLES = `
.graph { --label: 104px; display: flex; flex-direction: column; flex: 1; min-height: 0; user-select: none; -webkit-user-select: none }
.graph.off [role='group'] { opacity: .55 }
.rows, .rows [role='group'] { display: flex; flex-direction: column }
.rows [role='group'] { flex: var(--rows) 0 auto; max-height: calc(var(--rows) * 96px + 60px) }
.rows { position: relative; min-height: 100%; padding-bottom: 6px }
.row { position: relative; flex: none; display: flex; align-items: center }
.label { flex: 0 0 var(--label); padding: 0 6px 0 12px; font: var(--mono); overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
.lane { position: relative; flex: 1; align-self: stretch; margin-right: 12px }
.lane > * { position: absolute }
.overview .lane, .ruler .lane, .key, .stop, .action { cursor: ew-resize; touch-action: none }

.overview { flex: none; height: 20px }
.overview .label { font: 11px system-ui, sans-serif; color: var(--muted) }
.overview .lane::before { content: ''; position: absolute; inset: 7px 0; border-radius: 3px; background: var(--raised) }
.overview i { top: 7px; height: 6px; min-width: 4px; border-radius: 3px; background: var(--c0) }
.overview b { top: 3px; width: 3px; height: 14px; margin-left: -1.5px; border-radius: 2px; background: var(--spark) }

.ruler { position: sticky; top: 0; z-index: 3; height: 26px; background: var(--back); border-bottom: 1px solid var(--rule) }
.tick, .head { top: 5px; transform: translateX(-50%); font: var(--mono); line-height: 18px; white-space: nowrap }
.tick { font-size: 10px; color: var(--muted) }
.head { padding: 0 7px; border-radius: 9px; background: var(--spark); color: var(--on-spark); font-weight: 700; box-shadow: 0 0 0 3px var(--back) }
.head:focus-visible, .key:focus-visible { outline-offset: 1px }

.lines { position: absolute; inset: 0 12px 0 var(--label); overflow: hidden; pointer-events: none }
.lines i { position: absolute; top: 0; bottom: 0; border-left: 1px solid var(--rule); opacity: .6 }
.lines .beyond { border: 0; background: repeating-linear-gradient(135deg, var(--rule) 0 1px, transparent 1px 7px) }
.lines .playhead { z-index: 1; margin-left: -1px; border-left: 2px solid var(--spark); opacity: 1 }
.lines .drawn { border-left: 1px dashed var(--spark); opacity: 1 }
.lines .trigger { display: flex; align-items: flex-end; padding: 3px 5px; border-left: 1px dashed; color: var(--c3); font-style: normal; opacity: 1 }

.keys { height: 30px }
.keys .label { font-weight: 700 }
[role='group'] + [role='group'] { border-top: 1px solid var(--rule) }
.key, .action { top: 6px; z-index: 2; transform: translateX(-50%); padding: 0 7px; border-radius: 5px; font: var(--mono); line-height: 19px; white-space: nowrap }
.key { background: var(--raised); box-shadow: 0 0 0 1px var(--back) }
.key.chosen { z-index: 3; background: var(--ink); color: var(--back) }
.keys .lane { isolation: isolate; z-index: 2 }
.key.lost { position: relative; transform: none; display: inline-block; text-decoration: line-through }
.actions { height: 28px }
.actions .label, .action { color: var(--muted) }
.action { top: 3px; background: var(--back); border: 1px dashed }

.property { flex: 1 0 44px; max-height: 96px }
.property .label { color: var(--own) }
.property svg { width: 100%; height: 100% }
.property path { fill: none; stroke: var(--own); stroke-width: 1.75px; stroke-linejoin: round; vector-effect: non-scaling-stroke }
.property .area { fill: var(--own); stroke: none; opacity: .1 }
.property.still path { stroke-dasharray: 2 4 }
.stop { z-index: 2; width: 20px; height: 20px; margin: -10px }
.stop::before { content: ''; position: absolute; inset: 5.5px; transform: rotate(45deg); border: 2px solid var(--own); border-radius: 2px; background: var(--back) }
.stop.chosen::before, .stop:hover::before { inset: 4.5px; background: var(--own) }
.stop span { position: absolute; left: 50%; bottom: 17px; max-width: 110px; transform: translateX(-50%); font: var(--mono); font-size: 10px; color: var(--muted);
  overflow: hidden; white-space: nowrap; text-overflow: ellipsis; pointer-events: none }
.stop.high span { bottom: auto; top: 17px }
.stop.chosen span { color: var(--ink) }
.stop i { display: inline-block; width: 8px; height: 8px; margin-right: 3px; border-radius: 2px }
`;
