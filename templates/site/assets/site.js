// Search matches any part of the text, so Japanese needs no word splitting.
"use strict";

const base = document.currentScript.dataset.base;
const [box, hits, language] = ["search", "hits", "language"].map((id) => document.getElementById(id));
const MOST_HITS = 30;
// Without spaces, and with u for µ, so that "85kHz" and "dBuV/m" are found too.
const fold = (text) => text.normalize("NFKC").toLowerCase().replaceAll("μ", "u");
const has = (text, term) => text.replaceAll(" ", "").includes(term);
let entries;

function loadIndex() {
  entries ??= new Promise((resolve) => {
    const script = Object.assign(document.createElement("script"), { src: `${base}search/index.js` });
    script.onload = () => {
      const decode = (html) => new DOMParser().parseFromString(html.replaceAll("<", "&lt;"), "text/html").body.textContent;
      const pages = new Map(window.searchIndex.map((entry) => [entry.location, decode(entry.title)]));
      resolve(window.searchIndex.map(({ location, title, text }) => {
        const [page, own] = [pages.get(location.split("#")[0]), decode(title)];
        const body = text.normalize("NFKC");
        return { location, title: page === own ? own : `${page} › ${own}`, name: fold(own), body, folded: fold(body) };
      }));
    };
    document.head.append(script);
  });
  return entries;
}

function element(tag, ...children) {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
}

function hit(entry, term) {
  const at = entry.folded.indexOf(term);
  const link = Object.assign(element("a", entry.title), { href: base + entry.location });
  const excerpt = at < 0 ? [entry.body.slice(0, 140)] : [
    entry.body.slice(Math.max(at - 50, 0), at),
    element("mark", entry.body.slice(at, at + term.length)),
    entry.body.slice(at + term.length, at + term.length + 90),
  ];
  return element("li", link, element("p", ...excerpt, "…"));
}

async function search() {
  const all = await loadIndex();
  const terms = fold(box.value).split(/\s+/).filter(Boolean);
  const score = (entry) => 4 * terms.filter((term) => has(entry.name, term)).length
    + 2 * entry.location.startsWith("studies/") + !entry.location.includes("#") - 9 * entry.location.startsWith("manual/");
  const matching = all.filter((entry) => terms.every((term) => has(entry.name, term) || has(entry.folded, term)));
  const found = [...new Map(matching.reverse().map((entry) => [entry.title, entry])).values()].reverse();
  found.sort((a, b) => score(b) - score(a));
  hits.hidden = !terms.length;
  hits.replaceChildren(
    element("p", hits.dataset.count.replace("{count}", found.length)),
    element("ol", ...found.slice(0, MOST_HITS).map((entry) => hit(entry, terms[0] ?? ""))),
  );
  if (terms.length) window.scrollTo(0, 0);
}

box.hidden = false;
box.addEventListener("input", search);
hits.addEventListener("click", (event) => { hits.hidden = Boolean(event.target.closest("a")); });
language.addEventListener("click", () => { language.hash = location.hash; });
