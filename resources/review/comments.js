/* global element, make, sharedTexts, startNavigation */
// The reviewer's own comments: kept in the browser where it allows that, and saved as a file.

/**
 * @typedef {{scenario: string, consequence: string, about: string, digest: string}} Subject
 * @typedef {Subject & {key: string, text: string, author: string, time: string, saved: boolean}} OwnComment
 */

class Comments {
    constructor() {
        this.study = document.body.dataset.study || "";
        this.title = document.body.dataset.title || "";
        // A later copy of the study starts afresh, and one that is only moved or renamed keeps its comments.
        this.storeKey = `lopa-comments ${this.study} ${element("edition").textContent}`;
        /** @type {OwnComment[]} */
        this.all = [];
        /** @type {Subject} */
        this.subject = {scenario: "", consequence: "", about: "", digest: ""};
        /** @type {OwnComment | undefined} */
        this.edited = undefined;
        this.editor = /** @type {HTMLDialogElement} */ (element("editor"));
        this.text = /** @type {HTMLTextAreaElement} */ (element("text"));
        this.author = /** @type {HTMLInputElement} */ (element("author"));
        this.saveButton = /** @type {HTMLButtonElement} */ (element("save"));
        this.recall();
        this.listen();
    }

    recall() {
        try {
            this.all = JSON.parse(localStorage.getItem(this.storeKey) || "[]");
        } catch (error) {
            console.warn("The browser keeps no comments for this page.", error);
        }
        this.author.value = this.author.value || (this.all.length > 0 ? this.all[this.all.length - 1].author : "");
    }

    /** @param {OwnComment[]} all */
    keep(all) {
        this.all = all;
        try {
            localStorage.setItem(this.storeKey, JSON.stringify(all));
        } catch (error) {
            console.warn("The browser keeps no comments for this page.", error);
        }
        this.show();
    }

    listen() {
        document.addEventListener("click", (event) => {
            if (event.target instanceof HTMLButtonElement && event.target.dataset.subject) {
                const [scenario, consequence, about, digest] = sharedTexts(event.target.dataset.subject);
                this.ask({scenario, consequence, about, digest});
            }
        });
        element("general").addEventListener("click", () => this.ask({scenario: "", consequence: "", about: "", digest: ""}));
        element("cancel").addEventListener("click", () => this.mayDrop() && this.editor.close());
        this.editor.addEventListener("cancel", (event) => this.mayDrop() || event.preventDefault());
        this.editor.addEventListener("submit", (event) => this.add() || event.preventDefault());
        this.saveButton.addEventListener("click", () => this.save());
        // The study may be open in two tabs.
        window.addEventListener("storage", () => {
            this.recall();
            this.show();
        });
        window.addEventListener("beforeunload", (event) => {
            if (this.isTyping() || this.all.some((each) => !each.saved)) {
                event.preventDefault();
                event.returnValue = "Some comments are not saved.";
            }
        });
    }

    isTyping() {
        return this.editor.open && this.text.value.trim() !== (this.edited ? this.edited.text : "");
    }

    mayDrop() {
        return !this.isTyping() || window.confirm("Drop what you have typed?");
    }

    /**
     * @param {Subject} subject
     * @returns {string}
     */
    static nameOf(subject) {
        return subject.scenario ? `${subject.scenario}: ${subject.about || subject.consequence}` : "The whole study";
    }

    /**
     * @param {Subject} subject
     * @param {OwnComment} [edited]
     */
    ask(subject, edited) {
        this.subject = subject;
        this.edited = edited;
        this.text.value = edited ? edited.text : "";
        element("subject").textContent = Comments.nameOf(subject);
        this.editor.showModal();
    }

    /** @returns {boolean} whether there was anything to add */
    add() {
        const text = this.text.value.trim();
        if (!text || !this.author.value.trim()) {
            return false;
        }
        if (!this.edited || this.edited.text !== text) {
            const now = new Date();
            const time = new Date(now.getTime() - now.getTimezoneOffset() * 60000).toISOString().slice(0, 19);
            // New words get a new key, or a study that has the old ones would pass them over.
            const key = Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(16)).join("-");
            const others = this.all.filter((each) => !this.edited || each.key !== this.edited.key);
            this.keep(others.concat({...this.subject, key, text, time, author: this.author.value.trim(), saved: false}));
        }
        return true;
    }

    save() {
        const comments = this.all.map((each) => ({...each, saved: undefined}));
        const file = {format: "lopa-comments", version: 1, study: this.study, title: this.title, comments};
        const link = make("a", "");
        link.href = URL.createObjectURL(new Blob([JSON.stringify(file, null, 1)], {type: "application/json"}));
        link.download = `${this.title.slice(0, 60) || "Study"}, comments by ${this.author.value.slice(0, 40)}.json`;
        link.click();
        this.keep(this.all.map((each) => ({...each, saved: true})));
    }

    /**
     * @param {OwnComment} comment
     * @returns {HTMLElement}
     */
    card(comment) {
        const edit = make("button", "", "Edit");
        edit.addEventListener("click", () => this.ask(comment, comment));
        const remove = make("button", "", "Remove");
        remove.addEventListener("click", () => {
            if (window.confirm("Remove this comment?")) {
                this.keep(this.all.filter((each) => each.key !== comment.key));
            }
        });
        const place = make("a", "", Comments.nameOf(comment));
        const sheet = Array.from(document.querySelectorAll("section")).find((each) => each.dataset.scenario === comment.scenario);
        place.href = `#${sheet ? sheet.id : "yours"}`;
        return make("div", "own", make("p", "muted", place, comment.saved ? " · saved" : " · not saved yet"),
            make("p", "said", comment.text), make("p", "", edit, " ", remove));
    }

    show() {
        const unsaved = this.all.filter((each) => !each.saved).length;
        element("unsaved").textContent = unsaved > 0 ? `${unsaved} not saved yet` : "";
        element("count").textContent = `Your comments (${this.all.length})`;
        this.saveButton.disabled = this.all.length === 0;
        document.querySelectorAll(".own").forEach((card) => card.remove());
        const section = document.querySelector("section.shown");
        if (!(section instanceof HTMLElement)) {
            return;
        }
        if (section.id === "yours") {
            element("list").append(...this.all.map((each) => this.card(each)));
            return;
        }
        section.querySelectorAll("button").forEach((button) => {
            const [scenario, , about] = sharedTexts(button.dataset.subject);
            const here = this.all.filter((each) => each.scenario === scenario && each.about === about);
            button.after(...here.map((each) => this.card(each)));
        });
    }
}

document.addEventListener("DOMContentLoaded", () => {
    const comments = new Comments();
    startNavigation(() => comments.show());
});
