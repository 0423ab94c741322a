//! A short text as the concepts and units in it.

use std::collections::HashMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::vocabulary::WORDS;
use super::{Concept, Dimension, Scale, SideOrder};

/// Longer text is prose, and only its start is looked at.
const LONGEST_TEXT: usize = 200;
const LONGEST_ENTRY: usize = 5;

#[derive(Clone, Default)]
pub(in crate::list) struct Phrase {
    /// In the order of the text.
    pub(in crate::list) concepts: Vec<Concept>,
    /// The side that a lone letter, such as `W`, may stand for.
    pub(in crate::list) initial: Option<Concept>,
    /// If it spells out three sides, as `W x D x H` does.
    pub(in crate::list) order: Option<SideOrder>,
    /// Words and numbers that are not in the vocabulary.
    pub(in crate::list) unknown: usize,
    units: Vec<Scale>,
}

impl Phrase {
    pub(in crate::list) fn new(text: &str) -> Self {
        let text: String = text.chars().take(LONGEST_TEXT).collect();
        let mut words = words(&text);
        let mut phrase = Self { order: SideOrder::take_from(&mut words), ..Self::default() };
        let mut rest = words.as_slice();
        while !rest.is_empty() {
            rest = &rest[phrase.take(rest)..];
        }
        // In German, Masse is a weight and Maße are sizes, and many write both alike.
        if words.iter().any(|word| word.ends_with("masse") && word != "abmasse") {
            let weighs = phrase.unit(Dimension::Weight).is_some();
            phrase.concepts.push(if weighs { Concept::Weight } else { Concept::Size });
        }
        phrase
    }

    /// The phrase of a header with `self` above `lower`. The lower one's unit wins.
    pub(in crate::list) fn above(&self, lower: &Self) -> Self {
        let inherited =
            self.units.iter().filter(|unit| lower.unit(unit.dimension).is_none()).copied();
        Self {
            concepts: [self.concepts.as_slice(), &lower.concepts].concat(),
            initial: lower.initial.or(self.initial),
            order: lower.order.or(self.order).filter(|_| lower.side().is_none()),
            unknown: lower.unknown + if lower.side().is_some() { 0 } else { self.unknown },
            units: inherited.chain(lower.units.iter().copied()).collect(),
        }
    }

    pub(in crate::list) fn has(&self, concept: Concept) -> bool {
        self.concepts.contains(&concept)
    }

    pub(in crate::list) fn has_any(&self, concepts: &[Concept]) -> bool {
        concepts.iter().any(|&concept| self.has(concept))
    }

    /// Whether one of `second` comes straight after `first`.
    pub(in crate::list) fn has_pair(&self, first: Concept, second: &[Concept]) -> bool {
        self.concepts.windows(2).any(|pair| pair[0] == first && second.contains(&pair[1]))
    }

    /// Whether it says something, and every word of it is known.
    pub(in crate::list) fn is_known(&self) -> bool {
        self.unknown == 0 && self.says_something()
    }

    pub(in crate::list) fn says_something(&self) -> bool {
        !self.concepts.is_empty()
            || !self.units.is_empty()
            || self.initial.is_some()
            || self.order.is_some()
    }

    /// The side that it names, in a word or by its initial.
    pub(in crate::list) fn side(&self) -> Option<Concept> {
        use Concept::{Depth, Height, Length, Width};
        let named = [Length, Width, Height, Depth].into_iter().find(|&side| self.has(side));
        named.or(self.initial)
    }

    /// Its unit of this dimension, unless it names two.
    pub(in crate::list) fn unit(&self, dimension: Dimension) -> Option<Scale> {
        let mut units = self.units.iter().filter(|unit| unit.dimension == dimension);
        let first = *units.next()?;
        units.all(|&other| other == first).then_some(first)
    }

    /// Takes in the longest entry that `words` start with, and says how many words that was.
    fn take(&mut self, words: &[String]) -> usize {
        let words = &words[..words.len().min(LONGEST_ENTRY)];
        let mut start = words.join(" ");
        for count in (1..=words.len()).rev() {
            if let Some(&concept) = ENTRIES.get(&start) {
                self.concepts.extend((concept != Concept::Filler).then_some(concept));
                return count;
            }
            if count > 1
                && words[..count].iter().all(|word| !word.is_ascii())
                && let Some(unit) = Scale::parse(&words[..count].concat())
            {
                self.units.push(unit);
                return count;
            }
            start.truncate(start.rfind(' ').unwrap_or(0));
        }
        let word = words[0].as_str();
        // Before another word, as in "length in cm", it is no inch.
        let is_preposition = word == "in" && words.get(1).is_some_and(|next| next != "/");
        let unit = Scale::parse(word).filter(|_| !is_preposition);
        let initial = initial(word);
        self.units.extend(unit);
        self.initial = self.initial.or(initial);
        let is_known = is_preposition || unit.is_some() || initial.is_some();
        self.unknown += usize::from(!is_known && !self.take_compound(word, 3));
        1
    }

    /// Takes in a word if it is wholly made of entries, and perhaps a unit at its end.
    fn take_compound(&mut self, word: &str, shortest: usize) -> bool {
        if word.is_empty() || word == "masse" {
            return true;
        }
        if let Some(unit) = Scale::parse(word).filter(|_| word.len() > 1) {
            self.units.push(unit);
            return true;
        }
        // The longest start is tried alone, which keeps this linear.
        let start = (shortest..=word.len())
            .rev()
            .find_map(|end| ENTRIES.get(word.get(..end)?).map(|&concept| (end, concept)));
        let Some((end, concept)) = start else { return false };
        let place = self.concepts.len();
        let is_whole = self.take_compound(&word[end..], 2);
        if is_whole && concept != Concept::Filler {
            self.concepts.insert(place, concept);
        }
        is_whole
    }
}

/// In lower case, without accents, and with wide and raised characters made plain.
pub(in crate::list) fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let plain = text.nfkd().filter(|&letter| !is_combining_mark(letter));
    plain.collect::<String>().to_lowercase().replace('ß', "ss")
}

/// The side that a word names.
pub(super) fn side(word: &str) -> Option<Concept> {
    use Concept::{Depth, Height, Length, Width};
    let named = ENTRIES.get(word).filter(|it| matches!(it, Length | Width | Height | Depth));
    named.copied().or_else(|| initial(word))
}

fn initial(word: &str) -> Option<Concept> {
    match word {
        "l" | "x" | "dx" => Some(Concept::Length),
        "w" | "b" | "an" | "y" | "dy" => Some(Concept::Width),
        "h" | "al" | "z" | "dz" => Some(Concept::Height),
        "d" | "t" | "p" => Some(Concept::Depth),
        _ => None,
    }
}

/// Runs of letters, runs of digits, and the single signs and Chinese characters that have meaning.
fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = ' ';
    for letter in fold(text).replace("′′", "\"").replace("''", "\"").chars() {
        let in_word = |letter: char| letter.is_alphabetic() && letter < '\u{2e80}';
        let continues = (in_word(letter) && in_word(previous))
            || (letter.is_ascii_digit() && previous.is_ascii_digit());
        match words.last_mut() {
            Some(word) if continues => word.push(letter),
            _ if letter.is_alphanumeric() || "/#°\"”$€£¥".contains(letter) => {
                words.push(letter.into());
            }
            _ => {}
        }
        previous = letter;
    }
    words
}

/// Each entry with spaces between its words, and also run together.
static ENTRIES: LazyLock<HashMap<String, Concept>> = LazyLock::new(|| {
    let mut entries = HashMap::new();
    for &(concept, lines) in WORDS {
        for words in lines.iter().flat_map(|line| line.split(", ")).map(words) {
            entries.entry(words.concat()).or_insert(concept);
            entries.insert(words.join(" "), concept);
        }
    }
    entries
});

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_entry_is_read_as_its_own_concept() {
        for &(concept, lines) in WORDS.iter().filter(|(concept, _)| *concept != Concept::Filler) {
            for entry in lines.iter().flat_map(|line| line.split(", ")) {
                assert_eq!(Phrase::new(entry).concepts, [concept], "{entry}");
            }
        }
    }
}
