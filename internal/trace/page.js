// Shows one step or round of the run at a time. Names come from users, so they only ever become text nodes.

/**
 * These mirror the types in trace.go.
 * @typedef {{processor: number, array: number, cell: number, value?: string, lost?: boolean}} Access
 * @typedef {{time: number, phase: string, calls: string, width: number, live: number[],
 *   reads?: Access[], writes?: Access[], blamed?: Access[], failed?: boolean}} Step
 * @typedef {{phase: string, calls: string, words: (number[] | null)[]}} Round
 * @typedef {{machine: string, processors: number, error: string, key: string,
 *   arrays?: {name: string, cells: string[]}[], steps?: Step[], rounds?: Round[]}} Run
 */

/** @type {Run} */
const run = JSON.parse(byId("run").textContent ?? "");
const arrays = run.arrays ?? [];
const steps = run.steps ?? [];
const rounds = run.rounds ?? [];
const frames = run.rounds ? rounds : steps;
const slider = /** @type {HTMLInputElement} */ (byId("position"));
const phases = /** @type {HTMLSelectElement} */ (byId("phases"));
const driver = -1;

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function element(tag, className, children) {
  const made = document.createElement(tag);
  made.className = className;
  for (const child of children) {
    made.append(child);
  }
  return made;
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * @param {Access[] | undefined} accesses
 * @param {(access: Access) => string | number} keyOf
 */
function grouped(accesses, keyOf) {
  /** @type {Map<string | number, Access[]>} */
  const groups = new Map();
  for (const access of accesses ?? []) {
    const group = groups.get(keyOf(access)) ?? [];
    group.push(access);
    groups.set(keyOf(access), group);
  }
  return groups;
}

/** @param {{array: number, cell: number}} access */
function cellKey(access) {
  return `${access.array}:${access.cell}`;
}

/** @param {Access} access */
function cellName(access) {
  return `${arrays[access.array].name}[${access.cell}]`;
}

/** @param {number} processor */
function processorName(processor) {
  return processor === driver ? "driver" : String(processor);
}

/** @param {number} position */
function memoryBefore(position) {
  const memory = arrays.map((array) => array.cells.slice());
  for (const step of steps.slice(0, position)) {
    for (const write of step.writes ?? []) {
      if (!write.lost) {
        memory[write.array][write.cell] = write.value ?? "";
      }
    }
  }
  return memory;
}

/**
 * @param {string} letter
 * @param {Access[]} accesses
 */
function accessors(letter, accesses) {
  const most = 4;
  const names = accesses.slice(0, most).map((access) => processorName(access.processor));
  const rest = accesses.length > most ? ` +${accesses.length - most}` : "";
  return element("small", "", [`${letter} ${names.join(", ")}${rest}`]);
}

/**
 * @param {Step} step
 * @param {string[][]} memory
 */
function drawArrays(step, memory) {
  const readers = grouped(step.reads, cellKey);
  const writers = grouped(step.writes, cellKey);
  const blamed = grouped(step.blamed, cellKey);

  /**
   * @param {number} array
   * @param {number} cell
   */
  function drawCell(array, cell) {
    const key = cellKey({ array, cell });
    const reads = readers.get(key);
    const writes = writers.get(key);
    const landed = step.failed ? undefined : writes?.find((write) => !write.lost);
    const value = memory[array][cell] + (landed ? ` → ${landed.value}` : "");
    const box = element("div", "cell", [element("small", "index", [String(cell)]), element("span", "value", [value])]);
    box.dataset.key = key;
    if (reads) {
      box.classList.add("read");
      box.append(accessors("R", reads));
    }
    if (writes) {
      box.classList.add("written");
      box.append(accessors("W", writes));
    }
    box.classList.toggle("conflict", blamed.has(key));
    return box;
  }

  /** @param {number} array */
  function drawArray(array) {
    const cells = memory[array].map((_, cell) => drawCell(array, cell));
    return element("section", "array", [element("h3", "", [arrays[array].name]), element("div", "cells", cells)]);
  }

  const used = new Set([...(step.reads ?? []), ...(step.writes ?? [])].map((access) => access.array));
  const column = element("div", "", step.live.filter((array) => used.has(array)).map(drawArray));
  const unused = step.live.filter((array) => !used.has(array));
  if (unused.length > 0) {
    column.append(
      folded(`${counted(unused.length, "array")} that this step leaves alone`, () => unused.map(drawArray)),
    );
  }
  return column;
}

let isUnfolded = false;

/**
 * Draws the contents only when they are asked for, and stays open from one step to the next.
 * @param {string} summary
 * @param {() => HTMLElement[]} draw
 */
function folded(summary, draw) {
  const details = /** @type {HTMLDetailsElement} */ (element("details", "", [element("summary", "", [summary])]));
  details.addEventListener("toggle", () => {
    isUnfolded = details.open;
    if (details.open && details.childElementCount === 1) {
      details.append(...draw());
    }
  });
  details.open = isUnfolded;
  return details;
}

/** @param {Access[]} accesses */
function outlineCells(accesses) {
  const keys = new Set(accesses.map(cellKey));
  for (const box of document.querySelectorAll(".cell")) {
    box.classList.toggle("chosen", keys.has(box.getAttribute("data-key") ?? ""));
  }
}

/**
 * @param {Step} step
 * @param {string[][]} memory
 */
function drawProcessors(step, memory) {
  const reads = grouped(step.reads, (access) => access.processor);
  const writes = grouped(step.writes, (access) => access.processor);
  const blamed = grouped(step.blamed, (access) => access.processor);
  const busy = [...new Set([...reads.keys(), ...writes.keys()])].map(Number);
  busy.sort((a, b) => Number(blamed.has(b)) - Number(blamed.has(a)) || a - b);

  const rows = busy.map((processor) => {
    const ownReads = reads.get(processor) ?? [];
    const ownWrites = writes.get(processor) ?? [];
    const read = ownReads.map((access) => `${cellName(access)} = ${memory[access.array][access.cell]}`);
    const written = ownWrites.map((access) => `${cellName(access)} ← ${access.value}${access.lost ? " (lost)" : ""}`);
    const row = element("tr", blamed.has(processor) ? "processor conflict" : "processor", [
      element("th", "", [processorName(processor) + (blamed.has(processor) ? " (conflict)" : "")]),
      element("td", "", [read.join(", ")]),
      element("td", "", [written.join(", ")]),
    ]);
    row.tabIndex = 0;
    for (const event of ["pointerenter", "focus"]) {
      row.addEventListener(event, () => outlineCells([...ownReads, ...ownWrites]));
    }
    row.addEventListener("pointerleave", () => outlineCells([]));
    return row;
  });

  const header = element("tr", "", [
    element("th", "", ["processor"]),
    element("th", "read", ["reads (R)"]),
    element("th", "written", ["writes (W)"]),
  ]);
  const column = element("div", "", [element("table", "processors", [header, ...rows])]);
  if (step.failed) {
    column.append(
      element("p", "note", ["The run stopped in this step: no write landed, and later processors never ran."]),
    );
  } else if (step.width > busy.length) {
    column.append(element("p", "note", [`${counted(step.width - busy.length, "processor")} touched no cell.`]));
  }
  return column;
}

/** @param {number} position */
function showStep(position) {
  const step = steps[position];
  const memory = memoryBefore(position);
  const first = (position > 0 ? steps[position - 1].time : 0) + 1;
  const time = first === step.time ? `Step ${first}` : `Steps ${first} to ${step.time}`;
  const noun = step.width > run.processors ? "virtual processor" : "processor";
  const who = step.width > 0 ? counted(step.width, noun) : "the driving code reads a cell";
  byId("heading").textContent = `${time} of ${steps[steps.length - 1].time}${inPhase(step)}: ${who}`;
  byId("view").replaceChildren(element("div", "columns", [drawArrays(step, memory), drawProcessors(step, memory)]));
}

/** @param {{phase: string}} frame */
function inPhase(frame) {
  return frame.phase ? `, in ${frame.phase}` : "";
}

/** @param {number[]} numbers */
function sum(numbers) {
  return numbers.reduce((a, b) => a + b, 0);
}

/** @param {number[]} numbers */
function greatest(numbers) {
  return numbers.reduce((a, b) => Math.max(a, b), 0);
}

const largestMessage = greatest(rounds.map((round) => greatest(round.words.map((row) => greatest(row ?? [])))));

/** @param {number} words */
function drawMessage(words) {
  const cell = element("td", "message", [words > 0 ? String(words) : ""]);
  cell.style.setProperty("--share", String(Math.sqrt(words / Math.max(1, largestMessage))));
  return cell;
}

/** @param {number} position */
function showRound(position) {
  const round = rounds[position];
  const sent = round.words.map((row) => sum(row ?? []));
  const received = round.words.map((_, to) => sum(round.words.map((row) => row?.[to] ?? 0)));
  /** @param {string | number} text */
  const head = (text) => element("th", "", [String(text)]);
  const rows = round.words.map((row, from) => {
    const messages = row?.map(drawMessage) ?? sent.map(() => element("td", "", ["–"]));
    const total = head(row ? sent[from] : "absent");
    return element("tr", row ? "" : "conflict", [head(`from ${from}`), ...messages, total]);
  });
  const table = element("table", "traffic", [
    element("tr", "", ["", ...sent.map((_, to) => `to ${to}`), "sent"].map(head)),
    ...rows,
    element("tr", "", ["received", ...received, sum(sent)].map(head)),
  ]);
  const note = `Each message is rounded up to words of 8 bytes. The run's largest has ${largestMessage}.`;
  const h = counted(greatest([...sent, ...received]), "word");
  byId("heading").textContent = `Round ${position + 1} of ${rounds.length}${inPhase(round)}: h = ${h}`;
  byId("view").replaceChildren(element("div", "scrolls", [table]), element("p", "note", [note]));
}

/** @param {number} wanted */
function show(wanted) {
  const position = Math.max(0, Math.min(frames.length - 1, wanted));
  slider.value = String(position);
  phases.selectedIndex = [...phases.options].findLastIndex((option) => Number(option.value) <= position);
  byId("back").toggleAttribute("disabled", position === 0);
  byId("forward").toggleAttribute("disabled", position === frames.length - 1);
  byId("calls").textContent = frames[position].calls;
  if (run.rounds) {
    showRound(position);
  } else {
    showStep(position);
  }
}

function connectControls() {
  slider.max = String(frames.length - 1);
  frames.forEach((frame, position) => {
    if (position === 0 || frame.phase !== frames[position - 1].phase) {
      phases.append(new Option(frame.phase || "(no phase)", String(position)));
    }
  });
  phases.hidden = phases.length === 1;
  /** @param {number} distance */
  const move = (distance) => show(Number(slider.value) + distance);
  byId("back").addEventListener("click", () => move(-1));
  byId("forward").addEventListener("click", () => move(1));
  slider.addEventListener("input", () => move(0));
  phases.addEventListener("change", () => show(Number(phases.value)));
  document.addEventListener("keydown", (event) => {
    // The slider and the list have their own use for the arrows, and with Alt they are the browser's.
    const isOurs = event.target !== slider && event.target !== phases && !event.altKey && !event.metaKey;
    if (isOurs && (event.key === "ArrowLeft" || event.key === "ArrowRight")) {
      move(event.key === "ArrowLeft" ? -1 : 1);
    }
  });
}

document.title = `Trace: ${run.machine} with p = ${run.processors}`;
byId("title").textContent = document.title;
byId("error").textContent = run.error;
byId("error").hidden = run.error === "";
byId("key-text").textContent = run.key;
byId("key").hidden = run.key === "";
if (frames.length > 0) {
  connectControls();
  show(run.error ? frames.length - 1 : 0);
} else {
  document.querySelector("nav")?.remove();
}
