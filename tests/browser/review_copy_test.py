#!/usr/bin/python3
"""A reviewer's whole errand, in a real browser:  review_copy_test.py PROGRAM"""
import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import Any

import chromium
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

PROGRAM = Path(sys.argv.pop(1)).resolve()
EXAMPLE = Path(__file__).resolve().parents[2] / "resources/example/example.json"
MARKUP = '<img src=x onerror="document.title=1"></script>{{style}} & "more"'


class ReviewCopy(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.downloads = self.folder / "downloads"
        self.study = json.loads(EXAMPLE.read_text(encoding="utf-8"))
        self.browser = chromium.start(self.downloads)
        self.addCleanup(self.browser.quit)

    def lopa(self, *arguments: str) -> Any:
        (self.folder / "study.json").write_text(json.dumps(self.study), encoding="utf-8")
        command = [str(PROGRAM), *arguments, "--format", "json"]
        return json.loads(subprocess.run(command, cwd=self.folder, check=True, stdout=subprocess.PIPE).stdout)

    def open(self, place: str = "") -> None:
        self.lopa("report", "study.json", "-o", "copy.html", "--force")
        self.browser.get((self.folder / "copy.html").as_uri() + place)

    def shown(self, selector: str) -> Any:
        return self.browser.find_elements(By.CSS_SELECTOR, f"section.shown {selector}")

    def follow(self, link: Any, section: str) -> None:
        link.send_keys(Keys.ENTER)
        WebDriverWait(self.browser, 20).until(lambda b: b.find_element(By.ID, section).is_displayed())

    def comment(self, button: Any, *keys: str) -> None:
        button.send_keys(Keys.ENTER)
        for each in keys:
            self.browser.switch_to.active_element.send_keys(each)

    def warns_on_leaving(self) -> Any:
        return self.browser.execute_script("return !dispatchEvent(new Event('beforeunload', {cancelable: true}))")

    def test_a_reviewer_searches_and_comments_by_keyboard_and_the_comments_come_back(self) -> None:
        self.study["scenarios"][5].update(state="approved")
        self.open()
        self.follow(self.browser.find_element(By.LINK_TEXT, "Excluded safeguards"), "excluded-safeguards")
        self.assertEqual(len(self.shown("tbody button")), len(self.lopa("excluded", "study.json")["excluded"]))
        Select(self.shown("select")[0]).select_by_visible_text("Scenario")
        self.shown("input")[0].send_keys("psv 205")
        self.assertEqual([each.text[:4] for each in self.shown("tbody th")], ["2.2:"])
        self.comment(self.shown("tbody button")[0], "Was it resized?", Keys.TAB, "Reviewer", Keys.ENTER)

        self.follow(self.shown("tbody a")[0], "scenario-2.2")
        self.assertIn("Gap 50", self.shown("table")[0].text)
        self.assertIn("Was it resized?", self.shown(".own")[0].text)
        self.assertIn("Target", self.shown("svg")[0].text)
        self.comment(self.shown("> button")[0], "PSV-203 is undersized, do not issue", Keys.TAB, Keys.ENTER)
        self.assertEqual(self.browser.find_element(By.ID, "unsaved").text, "2 not saved yet")
        self.assertTrue(self.warns_on_leaving())

        self.browser.find_element(By.ID, "save").click()
        saved = str(WebDriverWait(self.browser, 20).until(lambda _: next(self.downloads.glob("*.json"), None)))
        self.assertFalse(self.warns_on_leaving())
        self.browser.refresh()
        self.assertEqual(self.browser.find_element(By.ID, "count").text, "Your comments (2)")

        next(each for each in self.study["scenarios"] if each["number"] == "2.2")["causes"][0]["frequency"] = 0.3
        taken = self.lopa("comments", "study.json", saved, saved, "-o", "back.lopa")
        self.assertEqual((taken["added"], taken["already_there"]), (2, 2))
        back = [
            (each["scenario"], each["author"], each["text"][:7], each["subject_changed"])
            for each in self.lopa("comments", "back.lopa")["comments"]
        ]
        self.assertEqual(back[-2:], [("2.2", "Reviewer", "Was it ", False), ("2.2", "Reviewer", "PSV-203", True)])

    def test_the_studys_text_stays_text_and_nothing_is_loaded(self) -> None:
        first = self.study["scenarios"][0]
        self.study["study"]["title"] = first["consequence"] = first["causes"][0]["description"] = MARKUP
        self.open("#scenario-1.1")
        self.assertEqual(self.browser.title, f"{MARKUP}: review copy")
        self.assertIn(MARKUP, self.shown("h2")[0].text)
        self.assertIn("<img src=x", self.shown("svg")[0].text)
        self.comment(self.shown("> button")[0], MARKUP, Keys.TAB, "Reviewer", Keys.ENTER)
        self.assertIn(MARKUP, self.shown(".own")[0].text)
        self.assertEqual(self.browser.find_elements(By.TAG_NAME, "img"), [])
        self.assertEqual(self.browser.execute_script("return performance.getEntriesByType('resource').length"), 0)
        self.assertEqual(self.browser.get_log("browser"), [])

    def test_it_shows_the_programs_standings_and_fits_a_tablet(self) -> None:
        self.browser.set_window_size(600, 900)
        self.open()
        for each in self.lopa("calc", "study.json")["scenarios"]:
            self.browser.execute_script("location.hash = arguments[0]", f"scenario-{each['number']}")
            WebDriverWait(self.browser, 20).until(lambda _: self.shown("h2")[0].text.startswith(each["number"])
                                                  if self.shown("h2") else False)
            self.assertIn(each["standing_text"], self.shown("table")[0].text)
            self.assertFalse(self.browser.execute_script("return document.body.scrollWidth > innerWidth"))


if __name__ == "__main__":
    unittest.main()
