"""Text in Japanese and English."""

from dataclasses import dataclass
from typing import Literal

Language = Literal["ja", "en"]
LANGUAGES: tuple[Language, ...] = ("ja", "en")


@dataclass(frozen=True)
class Text:
    ja: str
    en: str

    @classmethod
    def both(cls, text: str) -> "Text":
        return cls(text, text)

    def __getitem__(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en
