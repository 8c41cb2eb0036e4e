// Keeps the page as the server has it, and sends the edits back.
const $ = (id) => document.getElementById(`live-${id}`);
const token = new URLSearchParams(location.search).get("token");
let version = first.version;
let editing = null; // The cell in the editor, and the version that it was opened at.

async function ask(path, body, query = {}) {
  const sent = body && { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(`${path}?${new URLSearchParams({ token, ...query })}`, sent).catch(() => null);
  if (response?.status === 409) throw new Error((await response.json()).refused);
  if (!response?.ok) throw new Error($("said").dataset.lost);
  return response;
}

const sentence = (error) => error.message[0].toUpperCase() + error.message.slice(1);
const twins = (cell) => [...$("report").querySelectorAll(`[data-cell="${CSS.escape(cell)}"]`)];

function enable(state) {
  $("undo").disabled = !state.undoable;
  $("report").classList.toggle("stale", !state.sound);
  for (const button of document.querySelectorAll("[data-download]")) button.disabled = !state.sound;
}

// Only what differs is replaced, as laying out the whole cuaderno again is slow.
function patch(shown, wanted) {
  const old = [...shown.childNodes], fresh = [...wanted.childNodes];
  while (old.length && fresh.length && old.at(-1).isEqualNode(fresh.at(-1))) old.pop(), fresh.pop();
  const end = shown.childNodes[old.length] ?? null;
  fresh.forEach((node, index) => {
    const twin = old[index];
    if (!twin) shown.insertBefore(node, end);
    else if (twin.isEqualNode(node)) return;
    else if (twin.cloneNode().isEqualNode(node.cloneNode())) patch(twin, node);
    else twin.replaceWith(node);
  });
  for (const node of old.slice(fresh.length)) node.remove();
}

function show(state) {
  if (state.head !== first.head) return location.reload();
  const top = scrollY, contents = document.querySelector("nav")?.scrollTop;
  const open = $("lists").querySelector("details")?.open;
  const held = editing?.figure ?? document.activeElement, cell = held?.dataset?.cell;
  const which = cell && twins(cell).indexOf(held);
  version = state.version;
  $("status").innerHTML = state.status;
  $("lists").innerHTML = state.lists;
  if (state.sound) patch($("report"), Object.assign(document.createElement("template"), { innerHTML: state.body }).content);
  if (open) $("lists").querySelector("details")?.setAttribute("open", "");
  enable(state);
  document.querySelector("nav")?.scrollTo(0, contents ?? 0);
  scrollTo(scrollX, top);
  const again = cell && (twins(cell)[which] ?? twins(cell)[0]);
  if (editing) editing.figure = again;
  else if (again) again.focus({ preventScroll: true });
}

async function follow() {
  for (;;) {
    try {
      const state = await (await ask("/news", null, { after: version })).json();
      if ($("said").textContent === $("said").dataset.lost) $("said").textContent = "";
      if (state.version) show(state);
    } catch (error) {
      $("said").textContent = error.message;
      await new Promise((resume) => setTimeout(resume, 1500));
    }
  }
}

async function open(figure) {
  const mine = { cell: figure.dataset.cell, version, figure };
  let source = null;
  $("fault").textContent = "";
  try {
    source = await (await ask("/source", { cell: mine.cell, version })).json();
  } catch (error) {
    $("fault").textContent = sentence(error);
  }
  editing = mine;
  $("what").textContent = figure.title;
  $("field").hidden = !source;
  $("text").value = source?.text ?? "";
  $("unit").textContent = source?.unit || figure.dataset.unit;
  $("where").textContent = source?.where ?? "";
  const editor = $("editor"), box = figure.getBoundingClientRect();
  editor.show(); // A modal one would restyle the whole cuaderno, on opening and on closing.
  const below = box.bottom + 6 + editor.offsetHeight + 60 < innerHeight;
  editor.style.top = `${Math.max(4, below ? box.bottom + 6 : box.top - editor.offsetHeight - 66)}px`;
  editor.style.left = `${Math.max(4, Math.min(box.left - 40, innerWidth - editor.offsetWidth - 20))}px`;
  $("text").select();
}

async function busy(button, said, action) {
  if (button.ariaBusy === "true") return;
  button.ariaBusy = "true";
  said.textContent = "";
  try {
    await action();
  } catch (error) {
    said.textContent = sentence(error);
  }
  button.ariaBusy = "false";
}

const save = () => busy($("save"), $("fault"), async () => {
  await ask("/edit", { cell: editing.cell, version: editing.version, text: $("text").value });
  $("editor").close();
});
const undo = () => busy($("undo"), $("said"), () => ask("/undo", { version }));

const download = (button) => busy(button, $("said"), async () => {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await ask(`/${button.dataset.download}`)).blob());
  link.download = button.dataset.download;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
});

document.addEventListener("click", ({ target }) => {
  const figure = target.closest("[data-cell]");
  if (!$("editor").contains(target)) $("editor").close();
  if (figure) open(figure);
  else if (target.dataset.download) download(target);
  else if (target === $("undo")) undo();
  else if (target === $("save")) save();
  else if (target === $("close")) $("editor").close();
  else if (target.closest("#live-lists a")) target.closest("details").open = false;
});
document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (target.dataset?.cell && (key === "Enter" || key === " ")) open(target);
  else if (target === $("text") && key === "Enter") save();
  else if (editing && key === "Escape") $("editor").close();
  else if (!editing && key === "z" && (event.ctrlKey || event.metaKey) && !$("undo").disabled) undo();
  else return;
  event.preventDefault();
});
$("editor").addEventListener("close", () => {
  if ($("editor").open) return; // Another figure has been opened meanwhile.
  editing?.figure?.focus({ preventScroll: true });
  editing = null;
});
// An open list lies over the page, which then does not move.
new ResizeObserver(() => {
  if ($("lists").querySelector("details[open], .errors") && scrollY > 0) return;
  document.documentElement.style.setProperty("--bar", `${$("bar").offsetHeight}px`);
}).observe($("bar"));
enable(first);
follow();
