"use strict";

// The server holds the design and draws the whole page. This sends it what the user does, one thing at a time,
// and brings the page into line with each answer without disturbing the field that is being typed in.

const bench = document.getElementById("bench");
const trouble = document.getElementById("trouble");
const STOPPED = "The workbench does not answer, so this page is out of date. Is hoistwise serve still running?";
const PANES = ["facts", "findings", "side"];
const SLOW = 400; // ms. Showing a wait costs a restyling of the whole page, which a quick change is spared
const otherTabs = new BroadcastChannel(location.pathname);
const sent = new Map(); // for each field, its text that is on the way to the server
const queue = []; // the first step is under way
let opener = null; // of the why on screen

const isText = (element) => element.matches("input:not([type]), input[type=search]");
const isUnsent = (element) => isText(element) && element.value !== (sent.get(element) ?? element.defaultValue);
const entries = () => [...bench.querySelectorAll("[data-do=type_in]")];

function patch(old, fresh) {
  if (old.isEqualNode(fresh)) return;
  if (old.nodeType !== Node.ELEMENT_NODE) {
    old.nodeValue = fresh.nodeValue;
    return;
  }
  const keepsText = isText(old) && (sent.has(old) || isUnsent(old));
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  patchChildren(old, fresh);
  if (isText(old) && !keepsText && old.value !== old.defaultValue) old.value = old.defaultValue;
}

function patchChildren(old, fresh) {
  const ids = new Set([...fresh.children].map((child) => child.id));
  for (const child of [...old.children]) if (child.id && !ids.has(child.id)) child.remove();
  let here = old.firstChild;
  for (const wanted of [...fresh.childNodes]) {
    const known = wanted.id && document.getElementById(wanted.id);
    while (known?.parentNode === old && here !== known && here) {
      const passed = here;
      here = here.nextSibling;
      passed.remove();
    }
    if (here?.nodeName === wanted.nodeName && here.id === wanted.id) {
      patch(here, wanted);
      here = here.nextSibling;
    } else {
      old.insertBefore(wanted, here);
    }
  }
  while (here) {
    const rest = here;
    here = here.nextSibling;
    rest.remove();
  }
}

// A choice that was refused leaves the markup as it was, and so is not patched.
function resetChoices() {
  for (const box of bench.querySelectorAll("[type=checkbox]")) box.checked = box.defaultChecked;
  for (const menu of bench.querySelectorAll("select")) {
    const index = menu.querySelector("[selected]")?.index ?? 0;
    if (!sent.has(menu) && menu.selectedIndex !== index) menu.selectedIndex = index;
  }
}

// A verdict is shown only while it is that of every value on the page.
function markUnreviewed() {
  const fields = entries();
  const unreviewed = fields.filter((field) => sent.has(field) || isUnsent(field));
  for (const field of fields) field.classList.toggle("unreviewed", unreviewed.includes(field));
  let reason = unreviewed.length ? "Reviewing…" : "";
  if (unreviewed.some(isUnsent)) reason = "Press Enter to review the entry, or Esc to drop it.";
  if (trouble.textContent) reason = "NO VERDICT";
  const verdict = document.getElementById("verdict");
  if (reason) verdict?.setAttribute("data-withheld", reason);
  else verdict?.removeAttribute("data-withheld");
}

function show({ body, focus }, keepsNotice) {
  const template = document.createElement("template");
  template.innerHTML = body;
  const fresh = template.content.firstElementChild;
  const active = document.activeElement;
  const pane = active.closest("section[id]");
  const notice = document.getElementById("notice");
  if (keepsNotice && notice) fresh.querySelector("#notice")?.replaceWith(notice.cloneNode(true));
  if (fresh.dataset.opening !== bench.dataset.opening) {
    for (const field of entries()) field.value = field.defaultValue ?? field.value; // none passes to another design
  }
  patch(bench, fresh);
  resetChoices();
  markUnreviewed();
  document.title = `${bench.dataset.title} – Hoistwise`;
  const wanted = document.getElementById(focus);
  if (wanted) {
    wanted.focus({ preventScroll: true });
    wanted.scrollIntoView({ block: focus.startsWith("main:") ? "center" : focus === "reason" ? "nearest" : "start" });
  } else if (!active.isConnected) {
    const isBack = pane?.id === "side" && opener?.isConnected;
    (isBack ? opener : (document.getElementById(active.id) ?? pane))?.focus();
  }
}

class Refusal extends Error {}

async function ask(address, options) {
  const response = await fetch(address, options);
  if (!response.ok) throw new Refusal(await response.text());
  return response;
}

async function download(name) {
  const response = await ask(`download/${name}?serial=${bench.dataset.serial}`);
  const file = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// The steps that wait were meant to follow one that was not taken. Their entries stay in their fields, as unsent.
function halt() {
  queue.length = 1;
  sent.clear();
}

async function take({ words, file, arrived }) {
  // A person's word brings its own serial, so that it is not applied to a change that was still under way.
  const request = { serial: bench.dataset.serial, ...words };
  const address = file ? `hand?${new URLSearchParams(request)}` : "do";
  const answer = await (await ask(address, { method: "POST", body: file ?? JSON.stringify(request) })).json();
  if (answer.halt) halt();
  else arrived?.();
  show(answer, words.do === "look" && !answer.halt);
  if (words.do !== "look") otherTabs.postMessage(bench.dataset.serial);
  if (answer.download) await download(answer.download);
}

async function send(step) {
  const isUnderWay = queue.push(step) > 1;
  markUnreviewed();
  if (isUnderWay) return;
  document.body.ariaBusy = "true";
  const timer = setTimeout(() => document.body.classList.add("slow"), SLOW);
  for (; queue.length; queue.shift()) {
    try {
      await take(queue[0]);
      trouble.textContent = "";
    } catch (error) {
      halt();
      trouble.textContent = error instanceof Refusal ? `That was refused: ${error.message}` : STOPPED;
    }
    trouble.hidden = !trouble.textContent;
    markUnreviewed();
  }
  clearTimeout(timer);
  document.body.classList.remove("slow");
  document.body.ariaBusy = "false";
}

function act(words, arrived) {
  send({ words, arrived });
}

function commit(field) {
  const { value } = field;
  sent.set(field, value);
  act({ ...field.dataset, value }, () => {
    if (sent.get(field) !== value) return;
    sent.delete(field);
    if (isText(field)) field.defaultValue = value;
    if (field.value === value) sessionStorage.removeItem(`typed ${field.id}`);
  });
}

function commitAll() {
  entries().filter(isUnsent).forEach(commit);
}

function mayLeave(element) {
  const question = element.closest("[data-confirm]")?.dataset.confirm;
  return !question || confirm(question);
}

function explain(link, from) {
  if (!from.closest("#why")) opener = from;
  act({ do: "why", topic: link.getAttribute("href").slice(1) });
}

function cancel(target) {
  const unsent = entries().filter(isUnsent);
  for (const field of unsent) {
    field.value = sent.get(field) ?? field.defaultValue;
    sessionStorage.removeItem(`typed ${field.id}`);
  }
  if (unsent.length) {
    markUnreviewed();
  } else if (target.ariaInvalid) {
    act({ do: "take_back", path: target.dataset.path });
  } else if (target.closest("form")) {
    act({ do: "ask" });
  } else if (document.getElementById("why")) {
    act({ do: "why_close" });
  }
}

document.addEventListener("click", ({ target, detail }) => {
  const button = target.closest("button[data-do]");
  // The second half of a double click would fall on whatever has taken the button's place.
  if (!button || (detail > 1 && !button.matches("#undo, #redo")) || !mayLeave(button)) return;
  commitAll();
  act({ ...button.dataset });
  if (button.dataset.do === "fix" && !button.closest("#why")) opener = button;
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("[href^='#fact:'], [href^='#check:']");
  if (!link) return;
  event.preventDefault();
  explain(link, link);
});

document.addEventListener("change", ({ target }) => {
  if (target.type === "file") {
    const [file] = target.files;
    if (file && mayLeave(target)) send({ words: { purpose: target.dataset.purpose, name: file.name }, file });
    target.value = "";
  } else if (target.type === "checkbox") {
    act({ ...target.dataset });
  } else if (target.matches("select")) {
    commit(target);
  }
});

document.addEventListener("focusout", ({ target }) => {
  if (target.dataset.do && isUnsent(target) && document.hasFocus()) commit(target);
});

document.addEventListener("input", ({ target }) => {
  if (target.type === "search") commit(target);
  else if (isText(target)) sessionStorage.setItem(`typed ${target.id}`, `${bench.dataset.opening} ${target.value}`);
  markUnreviewed();
});

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const words = { ...event.target.dataset, value: event.target.elements.value.value };
  act(words, () => sessionStorage.removeItem("typed reason"));
});

document.addEventListener("keydown", (event) => {
  const { target } = event;
  const key = event.ctrlKey || event.metaKey ? `Ctrl+${event.key.toLowerCase()}` : event.key;
  const why = target.closest(".field")?.querySelector("a.tag");
  if (!bench.matches(".design")) return;
  if (key === "Enter") return commitAll();
  if (key === "Escape") return cancel(target);
  if (key === "Ctrl+s") {
    commitAll();
    act({ do: "save" });
  } else if ((key === "Ctrl+z" || key === "Ctrl+y") && !isUnsent(target) && target.type !== "search") {
    act({ do: key === "Ctrl+y" || event.shiftKey ? "redo" : "undo" });
  } else if (key === "F1" && why) {
    commitAll();
    explain(why, target);
  } else if (key === "F2") {
    const next = PANES.indexOf(target.closest("section[id]")?.id) + 1;
    document.getElementById(PANES[next % PANES.length]).focus();
  } else {
    return;
  }
  event.preventDefault();
});

// The design may have been changed on another page, or its file by another program.
otherTabs.onmessage = ({ data }) => data === bench.dataset.serial || act({ do: "look" });
window.addEventListener("focus", () => act({ do: "look" }));

// What was half typed when the page was reloaded.
for (const [key, entry] of Object.entries(sessionStorage)) {
  const field = document.getElementById(key.replace("typed ", ""));
  const prefix = `${bench.dataset.opening} `;
  if (field && entry.startsWith(prefix)) {
    field.value = entry.slice(prefix.length);
    field.focus();
  } else {
    sessionStorage.removeItem(key);
  }
}
markUnreviewed();
document.title = `${bench.dataset.title} – Hoistwise`;
