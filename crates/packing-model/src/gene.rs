use std::fmt;
use std::str::FromStr;

use crate::Orientation;

/// An instruction to a [`Decoder`](crate::Decoder): load this item next, turned this way.
///
/// It is written as in Kang et al. 2024, with items counted from 1:
///
/// ```
/// use packing_model::{Gene, Orientation};
///
/// assert_eq!("2e".parse(), Ok(Gene { item: 1, orientation: Orientation::E }));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Gene {
    /// An index into the problem's items.
    pub item: usize,
    /// How its boxes stand.
    pub orientation: Orientation,
}

/// Text that is not a gene.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0:?} is not a gene; write a box type from 1 and a letter from a to f, such as 2e")]
pub struct GeneError(String);

impl Gene {
    /// Reads genes parted by commas or spaces, with or without the paper's square brackets.
    pub fn parse_sequence(text: &str) -> Result<Vec<Self>, GeneError> {
        let inner = text.trim().trim_start_matches('[').trim_end_matches(']');
        let words = inner.split(|letter: char| letter == ',' || letter.is_whitespace());
        words.filter(|word| !word.is_empty()).map(str::parse).collect()
    }

    /// Writes genes parted by commas, such as `2e,1d,3e`.
    pub fn format_sequence(genes: &[Self]) -> String {
        genes.iter().map(Self::to_string).collect::<Vec<_>>().join(",")
    }
}

impl FromStr for Gene {
    type Err = GeneError;

    fn from_str(text: &str) -> Result<Self, GeneError> {
        let mut letters = text.chars();
        let letter = letters.next_back().map(|letter| letter.to_ascii_lowercase());
        let item = letters.as_str().parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        match (item, letter.and_then(Orientation::from_letter)) {
            (Some(item), Some(orientation)) => Ok(Self { item, orientation }),
            _ => Err(GeneError(text.to_owned())),
        }
    }
}

impl fmt::Display for Gene {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}{}", self.item.saturating_add(1), self.orientation.letter())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sequences_are_read_as_the_paper_prints_them() {
        for text in ["[12a,2d,3e]", "12a 2d 3e", " 12A, 2d,3e, "] {
            assert_eq!(Gene::format_sequence(&Gene::parse_sequence(text).unwrap()), "12a,2d,3e");
        }
    }

    #[test]
    fn other_words_are_refused() {
        for text in ["", "a", "0a", "2g", "2", "-1a", "2é", "99999999999999999999999a"] {
            assert!(text.parse::<Gene>().is_err(), "{text}");
        }
    }
}
