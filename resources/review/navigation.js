/* exported element, make, sharedTexts, startNavigation */
// Shows one section at a time, and searches and groups its tables. It works out no figure.

document.documentElement.classList.add("scripted");

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function element(id) {
    const found = document.getElementById(id);
    if (!found) {
        throw new Error(`The page has no ${id}.`);
    }
    return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function make(tag, className, ...children) {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
}

/** @type {string[]} */
let texts = [];

/**
 * The texts that an attribute names by their places, such as "3-17".
 * @param {string | undefined} places
 * @returns {string[]}
 */
function sharedTexts(places) {
    texts = texts.length > 0 ? texts : JSON.parse(element("texts").textContent || "[]");
    return places ? places.split("-").map((place) => texts[Number(place)]) : [];
}

/**
 * "psv 203" finds PSV-203.
 * @param {string} text
 * @returns {string}
 */
function searchable(text) {
    return text.toLowerCase().replace(/[-_]/g, "");
}

/**
 * Leaves the rows that have all the words, under a heading for each group if one is chosen.
 * @param {HTMLTableElement} table
 * @param {HTMLTableRowElement[]} rows
 * @param {string[]} words
 * @param {number} grouping
 * @returns {number} how many are left
 */
function arrange(table, rows, words, grouping) {
    const kept = rows.filter((row) => {
        const text = searchable([...Array.from(row.cells, (cell) => cell.textContent), ...sharedTexts(row.dataset.groups)].join(" "));
        return words.every((word) => text.includes(word));
    });
    /** @type {Map<string, HTMLTableRowElement[]>} */
    const groups = new Map();
    for (const row of kept) {
        const name = sharedTexts(row.dataset.groups)[grouping] || "";
        groups.set(name, groups.get(name) || []);
        (groups.get(name) || []).push(row);
    }
    const body = document.createDocumentFragment();
    groups.forEach((members, name) => {
        if (name) {
            const heading = make("th", "", `${name} (${members.length})`);
            heading.colSpan = members[0].cells.length;
            body.append(make("tr", "", heading));
        }
        members.forEach((row) => body.append(row));
    });
    table.tBodies[0].replaceChildren(body);
    return kept.length;
}

/** @param {HTMLTableElement} table */
function addFinder(table) {
    const rows = Array.from(table.tBodies[0].rows);
    const search = make("input", "");
    search.type = "search";
    const grouping = make("select", "");
    /** @type {string[]} */
    const groupings = JSON.parse(table.dataset.search || "[]");
    groupings.concat("Nothing").forEach((name) => grouping.add(new Option(name)));
    const count = make("span", "muted");
    count.setAttribute("role", "status");
    const update = () => {
        const chosen = grouping.selectedIndex < groupings.length ? grouping.selectedIndex : -1;
        const left = arrange(table, rows, searchable(search.value).split(/\s+/), chosen);
        count.textContent = `${left} of ${rows.length}`;
    };
    search.addEventListener("input", update);
    grouping.addEventListener("change", update);
    const finder = make("p", "finder", make("label", "", "Search ", search));
    if (groupings.length > 0) {
        finder.append(make("label", "", "Group by ", grouping));
    }
    finder.append(count);
    (table.parentElement || table).before(finder);
    delete table.dataset.search;
    // A printed page must not pass for the whole list.
    window.addEventListener("beforeprint", () => {
        search.value = "";
        update();
    });
    update();
}

/**
 * Gives a sheet its links: to its chapter, its neighbours and itself.
 * @param {HTMLElement} sheet
 */
function addSteps(sheet) {
    const steps = make("p", "steps");
    const add = (/** @type {Element | null} */ target, /** @type {string} */ text) => {
        const link = steps.appendChild(make("a", "", text));
        link.href = `#${target ? target.id : ""}`;
    };
    const chapter = element(sheet.dataset.chapter || "");
    add(chapter, chapter.children[0].textContent || "");
    if (sheet.previousElementSibling !== chapter) {
        add(sheet.previousElementSibling, "← Previous");
    }
    if (sheet.nextElementSibling && sheet.nextElementSibling.classList.contains("sheet")) {
        add(sheet.nextElementSibling, "Next →");
    }
    add(sheet, "Link to this page");
    sheet.prepend(steps);
}

/** @param {(section: HTMLElement) => void} onShown */
function startNavigation(onShown) {
    const show = () => {
        const wanted = document.getElementById(location.hash.slice(1));
        const section = (wanted && wanted.closest("section")) || document.querySelector("section");
        if (!section) {
            return;
        }
        document.querySelectorAll("section.shown").forEach((each) => each.classList.remove("shown"));
        section.querySelectorAll("table").forEach((table) => table.dataset.search && addFinder(table));
        if (section.dataset.chapter && !section.querySelector(".steps")) {
            addSteps(section);
        }
        section.classList.add("shown");
        document.querySelectorAll("nav a").forEach((link) => {
            link.removeAttribute("aria-current");
            if (link.getAttribute("href") === `#${section.dataset.chapter || section.id}`) {
                link.setAttribute("aria-current", "page");
            }
        });
        onShown(section);
        const heading = section.querySelector("h1, h2");
        if (heading instanceof HTMLElement && location.hash) {
            heading.focus({preventScroll: true});
            window.scrollTo(0, 0);
        }
    };
    window.addEventListener("hashchange", show);
    element("print").addEventListener("click", () => {
        document.documentElement.classList.add("one-page");
        window.print();
    });
    window.addEventListener("afterprint", () => document.documentElement.classList.remove("one-page"));
    show();
}
