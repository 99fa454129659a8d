"""Text in Japanese and English."""

import re
from dataclasses import dataclass
from typing import Literal

Language = Literal["ja", "en"]
LANGUAGES: tuple[Language, ...] = ("ja", "en")
JAPANESE = re.compile("[\u3000-\u9fff\uff00-\uffef]")


@dataclass(frozen=True)
class Text:
    ja: str
    en: str

    @classmethod
    def both(cls, text: str) -> "Text":
        return cls(text, text)

    def __getitem__(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en


def other(language: Language) -> Language:
    return "en" if language == "ja" else "ja"
