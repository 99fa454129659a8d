// Makes each computed number a button that shows how it came about. Without this the page is plain text.
(() => {
  const dialog = document.getElementById("why");
  if (!dialog) return;
  const lines = dialog.dataset.lines.split("\n");
  for (const value of document.querySelectorAll("[data-why]")) {
    const show = (event) => {
      event.preventDefault();
      dialog.querySelector("pre").textContent = value.dataset.why.split(" ").map((at) => lines[at]).join("\n");
      value.focus();
      dialog.showModal();
      dialog.scrollTop = 0;
    };
    value.tabIndex = 0;
    value.setAttribute("role", "button");
    value.setAttribute("aria-haspopup", "dialog");
    value.addEventListener("click", show);
    value.addEventListener("keydown", (event) => ["Enter", " "].includes(event.key) && show(event));
  }
  dialog.addEventListener("click", (event) => event.target === dialog && dialog.close());
})();
