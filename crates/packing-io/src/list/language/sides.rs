//! Three sizes in one cell, and the order that they come in.

use super::amount::plain;
use super::{Amount, Concept, phrase};

const TIMES: [char; 6] = ['x', 'X', '×', '*', '✕', 'х'];

/// Where the length, the width and the height stand among three values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::list) struct SideOrder(pub(in crate::list) [usize; 3]);

/// The three values of a cell, in its own order.
pub(in crate::list) struct Sides {
    pub(in crate::list) amounts: [Amount; 3],
    /// If the cell labels them.
    pub(in crate::list) order: Option<SideOrder>,
}

impl SideOrder {
    pub(in crate::list) const USUAL: Self = Self([0, 1, 2]);

    /// Removes `LxWxH`, `LWH`, `W x D x H` or `length/width/height` from a header's words.
    pub(super) fn take_from(words: &mut Vec<String>) -> Option<Self> {
        for start in 0..words.len() {
            let letters: Vec<String> =
                words[start].chars().filter(|&it| it != 'x').map(String::from).collect();
            let is_joined = words[start].len() == 5 || words[start].contains('h');
            if let Some(order) = Self::of(&letters).filter(|_| is_joined) {
                words.remove(start);
                return Some(order);
            }
            let labels = (start..words.len()).filter(|&at| !matches!(&*words[at], "x" | "/"));
            let places: Vec<usize> = labels.take(3).collect();
            if let Some(order) = Self::of(&places.iter().map(|&at| &words[at]).collect::<Vec<_>>())
            {
                words.drain(places[0]..=places[2]);
                return Some(order);
            }
        }
        None
    }

    fn of(labels: &[impl AsRef<str>]) -> Option<Self> {
        use Concept::{Depth, Height, Length, Width};
        let [first, second, third] = labels else { return None };
        let sides = match [first, second, third].map(AsRef::as_ref) {
            // Longueur, largeur, hauteur; and largo, ancho, alto.
            ["l", "l", "h"] | ["l", "a", "a" | "h"] => return Some(Self::USUAL),
            labels => labels.map(phrase::side),
        };
        let place = |side: Concept| sides.iter().position(|&found| found == Some(side));
        let [length, width, height] = [Length, Width, Height].map(|it| place(it).or(place(Depth)));
        let order = [length?, width?, height?];
        (0..3).all(|place| order.contains(&place)).then_some(Self(order))
    }
}

impl Sides {
    /// Whether a text is meant as three sizes. The usual case takes no parsing.
    pub(in crate::list) fn is_likely(text: &str) -> bool {
        (text.starts_with(|letter: char| letter.is_ascii_digit())
            && text.matches(TIMES).count() == 2)
            || Self::parse(text).is_some()
    }

    /// Reads `60 x 40 x 35 cm`, `60*40*35`, `60/40/35`, `L60 x W40 x H35` or `24"W x 16"D x 12"H`.
    pub(in crate::list) fn parse(text: &str) -> Option<Self> {
        if text.len() > 200 || !text.contains(char::is_numeric) {
            return None;
        }
        let mut text = text.replace(TIMES, "x");
        text.make_ascii_lowercase();
        if !text.is_ascii() {
            text = plain(&text).to_lowercase().replace(TIMES, "x");
        }
        if !text.contains('x') {
            text = text.replace(if text.contains(" by ") { " by " } else { "/" }, "x");
        }
        let mut parts = text.split('x');
        let parts =
            [parts.next()?, parts.next()?, parts.next().filter(|_| parts.next().is_none())?];
        let [first, second, third] = parts.map(labelled);
        let sides = [first?, second?, third?];

        let labels = sides.map(|(label, _)| label);
        let is_labelled = labels.iter().any(|label| !label.is_empty());
        let order = match labels {
            ["", "", "h"] => Some(SideOrder::USUAL),
            _ if is_labelled => Some(SideOrder::of(&labels)?),
            _ => None,
        };
        let shared = sides.iter().rev().find_map(|(_, amount)| amount.unit);
        let amounts = sides.map(|(_, amount)| Amount { unit: amount.unit.or(shared), ..amount });
        Some(Self { amounts, order })
    }
}

/// A value, and the label before or after it.
fn labelled(part: &str) -> Option<(&str, Amount)> {
    let part = part.trim();
    let measure = |text: &str| Amount::parse(text).filter(|amount| !amount.is_count);
    if let Some(amount) = measure(part) {
        return Some(("", amount));
    }
    let (label, rest) = part.split_at(part.find(|letter: char| !letter.is_alphabetic())?);
    if !label.is_empty() {
        return Some((label, measure(rest.trim_start_matches([':', '=', '.', ' ']))?));
    }
    let part = part.trim_end_matches(')');
    let (rest, label) = part.split_at(part.char_indices().last()?.0);
    Some((label, measure(rest.trim_end_matches(['(', ' ']))?))
}
