"""Which code page a text is in, where its bytes do not say.

A class list is too short for a detector alone: chardet's first choice is wrong for about one in
six. So readings that spell words as no language does are dropped, and chardet weighs the rest.
"""

import re
import unicodedata
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple


class _Page(NamedTuple):
    name: str
    alphabets: str = ""  # for a page of Latin letters: each language's letters beyond a to z
    script: str = ""  # for any other page: its everyday characters


_WESTERN = "àâæçéèêëîïôœùûüÿ äöüßé áéíóúüñ áàâãçéêíóôõúü àèéìòù àçèéíïòóúü åäöéü æøåéü áæðéíóöúýþ"
_CENTRAL = "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ äöüß"
_CYRILLIC = "[А-яЁёЄєІіЇїҐґЎўЂђЈјЉљЊњЋћЏџ]"
_GREEK = "[ΆΈ-ώ]"
_JAPANESE = "[、-ヿ一-鿿\uf900-\ufaff！-ﾟ]"
_PAGES = {
    "cp932": _Page("Shift-JIS", script=_JAPANESE),
    "cp1252": _Page("Windows-1252", _WESTERN + " áéíóúýšž äöõüšž"),
    "mac-roman": _Page("Mac Roman", _WESTERN),
    "cp850": _Page("CP850", _WESTERN),
    "cp1250": _Page("Windows-1250", _CENTRAL),
    "iso8859-2": _Page("ISO-8859-2", _CENTRAL),
    "cp1254": _Page("Windows-1254", "âçğıİîöşûü"),
    "cp1257": _Page("Windows-1257", "ąčęėįšųūž āčēģīķļņšūž äöõüšž"),
    "cp1258": _Page("Windows-1258", "àáâăèéêíóôơùúưđ\u0300\u0301\u0303\u0309\u0323"),
    "cp1251": _Page("Windows-1251", script=_CYRILLIC),
    "koi8-u": _Page("KOI8", script=_CYRILLIC),
    "cp866": _Page("CP866", script=_CYRILLIC),
    "mac-cyrillic": _Page("Mac Cyrillic", script=_CYRILLIC),
    "cp1253": _Page("Windows-1253", script=_GREEK),
    "iso8859-7": _Page("ISO-8859-7", script=_GREEK),
    "cp1255": _Page("Windows-1255", script="[א-״]"),
    "cp1256": _Page("Windows-1256", script="[،-ے]"),
    "cp874": _Page("Windows-874", script="[ก-์]"),
    "euc_jis_2004": _Page("EUC-JP", script=_JAPANESE),
    "gb18030": _Page("GBK", script="[·、-】一-鿿！-～]"),
    "cp950": _Page("Big5", script="[、-】一-鿿！-～]"),
    "cp949": _Page("CP949", script="[가-힣]"),
}
NAMES = {codec: page.name for codec, page in _PAGES.items()} | {"iso2022_jp_ext": "ISO-2022-JP"}

_USUAL = ("cp932", "cp1252")  # read from a single word, unless another page fits clearly better
_CLEARLY = 1.5  # times the next reading's score
_FAR = 2.0  # the same, for any other page
_FEWEST_BYTES = 32  # beyond ASCII and in different words, to be sure of any other page
_MOST_WORDS = 2000

_MISSPELT_LATIN = re.compile(
    r"""
    # A sign where a letter belongs:
    [^\W\d_][^\w\0-\x7f’´·×–—°\xa0\u0300-\u0323][^\W\d_] | [a-zA-Z][–—´·×°\xa0][a-z]{2}
    | [a-zA-Z]{2}[–—][a-z] | [a-zA-Z]’(?!s\b|t\b|ll|re\b|ve\b)[b-df-gj-np-tv-z]
    | [^\W\d_][‚„†‡ˆ‰‹˜¡¢£¤¥¦§¨¬¯±¶¸¹¼½¾¿÷─-■] | [‚†‡ˆ‰˜¢£¤¥¦¨¬¯¶¸¹¼½¾÷³…™─-■][^\W\d_]
    | [^\W\dm_]³ | ^[A-Z][a-z]+[…•—]$ | [\x80-\x9f]
    | [a-z][a-tv-z]’a | [a-z]\xa0[a-z]\b | ^µ[a-z]{3}
    # Another script, read as accented letters:
    | [À-ÖØ-öø-ɏ]{4} | ^[À-ÖØ-öø-ɏ]{3}$ | [A-Z][À-ÞŒŠŽŸ][a-z]
    # A letter where the languages that have it do not put it:
    | ì[a-z] | [^aeiouáéíóúäöüAEIOU]ß | ñ[^\Waeiouáéíóú] | [aeo]è[aeiou] | ^[Èè][a-uw-z] | ^ç[^ao]
    | [^\Waeiouáéíóúýrgfæö]ð | ðlu | ^Ð[a-z] | [a-z]þ(?![óor]) | ^Ý[^rm] | ø[íá] | [aeiou]æ\b
    | [b-df-hj-np-tv-z]ë | ièi | iû | û(?![tlrn]) | [õñ]\b | [^\0-\x7f]²
    | Þ[aey] | ei?á$ | ^ê[^t] | œ(?![uidlnb]) | [b-df-hj-np-tv-zB-DF-HJ-NP-TV-Z]š[b-df-hj-np-tv-z]
    """,
    re.VERBOSE,
)
# Windows-1252 gives these for the commonest letters of the Central, Baltic and Turkish pages.
_DOUBTFUL = re.compile(
    "(?i)[ðþýšž]|[æœìòù][a-z]|õ[^e]|(?<!i)(?<!é.)[èê](?!s\\b|[lnrv]e\\b)[a-z]|ø[aiky]"
)
# Another script's character in a Latin word is an accented letter, misread.
_STUCK_IN_LATIN = re.compile(
    "[A-Za-z]X+[a-z]|[A-Za-z][a-z]X$|^X[a-z]{2}|X[a-z]{3}".replace("X", "[^\0-\x7f]")
)
_MISSPELT_KANA = re.compile(
    "[｡｢｣､ｦ]|(?<![ｳｶ-ﾄﾊ-ﾎ])ﾞ|(?<![ﾊ-ﾎ])ﾟ|(?<![ｷｼﾁﾃﾆﾋﾌﾐﾘﾞﾟ])[ｬｭｮ]|(?<![ｳｸｼﾁﾂﾃﾄﾌﾞ])[ｧ-ｫ]"
    "|(?<![ｦ-ﾟ])[ｯｰﾝ]|^[ｦ-ﾟ]$"
    "|(?<![一-鿿])[一-鿿][ｦ-ﾟ]|[ｦ-ﾟ][一-鿿](?![一-鿿])"
)


def likely_code_page(content: bytes) -> tuple[str, bool]:
    """The codec that fits best, or "" if none does, and whether that is sure."""
    # No page here uses a byte below "@" inside a character, but for GB 18030's rarest.
    split = re.findall(rb"[@-\xff]+", content)
    words = list(dict.fromkeys(word for word in split if not word.isascii()))[:_MOST_WORDS]
    sample = b" ".join(words)
    readings: dict[str, str] = {}  # pages that give the same text are one reading
    for codec in _PAGES:
        with suppress(UnicodeError):
            readings.setdefault(content.decode(codec), codec)
    odd = {codec: _odd_words(sample.decode(codec, "replace"), codec) for codec in readings.values()}
    if "cp932" in odd and _plainly_japanese(sample.decode("cp932", "replace"), odd["cp932"]):
        return "cp932", True
    fewest = min(odd.values())
    if fewest > len(words) / 3:
        return "", False

    scores = _scores(sample)
    fitting = [codec for codec in odd if odd[codec] == fewest]
    best, *others = sorted(fitting, key=lambda codec: -scores.get(codec, 0))
    top = scores.get(best, 0)
    if "cp932" in fitting:
        no_latin = not re.search("[A-Za-z]", sample.decode("cp932", "replace"))
        rare_rival = best in ("mac-roman", "cp850") and "cp1252" not in fitting
        if (no_latin and rare_rival) or scores.get("cp932", 0) * _CLEARLY >= top:
            return "cp932", True
    if "cp1252" in fitting:
        doubtful = _DOUBTFUL.search(sample.decode("cp1252"))
        close = scores.get("cp1252", 0) * (1.1 if doubtful else _CLEARLY) >= top
        if close or (_PAGES[best].alphabets and not doubtful):
            return "cp1252", True
    rivals = others + [codec for codec in _USUAL if odd.get(codec) == fewest + 1]
    ahead = all(scores.get(codec, 0) * _FAR < top for codec in rivals)
    agreed = top > 0 and top * 1.1 >= max(scores.get(codec, 0) for codec in odd)
    return best, ahead and agreed and sum(byte > 127 for byte in sample) >= _FEWEST_BYTES


def _scores(sample: bytes) -> dict[str, float]:
    import chardet

    found = chardet.detect_all(
        sample, ignore_threshold=True, compat_names=False, include_encodings=_PAGES
    )
    return {each["encoding"]: each["confidence"] for each in found if each["encoding"]}


def _plainly_japanese(text: str, odd_words: int) -> bool:
    """Kana and everyday kanji start with bytes that the other East Asian pages hardly use."""
    words = text.split(" ")
    everyday = sum(
        bool(re.search(rb"^(?:[\x81-\x9f].){2}|^[\x81-\x9f].$", word.encode("cp932", "replace")))
        and not re.search("[A-Za-z]", word)
        for word in words
    )
    if everyday > max(2 * odd_words, 1):
        return True
    # Half-width kana share their bytes with other scripts. But a two-byte script gives no run of
    # odd length, and Cyrillic and Greek capitals give nothing before ﾀ.
    runs = re.findall("[ｦ-ﾟ]{3,}", text)
    kana = any(len(run) % 2 or "ﾞ" in run for run in runs) and re.search("[ｧ-ｿ]|^...ﾞ$", text)
    return bool(kana) and not odd_words


def _odd_words(text: str, codec: str) -> int:
    unclosed = any(left in text and right not in text for left, right in ("‘’", "“”"))
    lone_quote = unclosed and "„" not in text and bool(_PAGES[codec].alphabets)
    return lone_quote + sum(_is_odd(word, codec) for word in text.split(" "))


def _is_odd(word: str, codec: str) -> bool:
    page = _PAGES[codec]
    for first, second in pairwise(word):
        if first.islower() and second.isupper() and not (first + second).isascii():
            return True
    beyond = {character for character in word if not character.isascii()}
    if page.alphabets:
        if _MISSPELT_LATIN.search(word):
            return True
        letters = {c for c in beyond if unicodedata.category(c) in ("Ll", "Lu", "Mn") and c != "µ"}
        return not any(
            letters <= set(alphabet + alphabet.upper()) for alphabet in page.alphabets.split()
        )
    if _STUCK_IN_LATIN.search(word):
        return True
    if re.search("[A-Za-z]", word) and re.search("[Ά-ӿא-ے]", word) and codec != "cp932":
        return True
    if codec == "cp932":  # below 0x88 are its signs, units and kana
        beyond = {character for character in beyond if character.encode(codec) >= b"\x88"}
        if _MISSPELT_KANA.search(word):
            return True
    return not all(re.match(page.script, character) for character in beyond)
