use packing_model::{Door, Length, LengthUnit, Weight, WeightUnit};

use crate::Error;
use crate::error::{quoted, suggest};

/// A common container, trailer or pallet. The values are typical: real units differ by a few
/// centimetres, and by tonnes of payload.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Preset {
    /// As a [`ContainerSpec`](crate::ContainerSpec) names it.
    pub name: &'static str,
    /// In a few words.
    pub description: &'static str,
    /// Inside.
    pub length: Length,
    /// Inside.
    pub width: Length,
    /// Inside. A pallet has none: its user picks the height of the load.
    pub height: Option<Length>,
    /// The opening, where it limits the boxes.
    pub door: Option<Door>,
    /// The most that it carries.
    pub payload: Weight,
    /// Of the sizes.
    pub length_unit: LengthUnit,
    /// Of the payload.
    pub weight_unit: WeightUnit,
}

/// Every preset.
pub fn presets() -> &'static [Preset] {
    PRESETS
}

const PRESETS: &[Preset] = &[
    metric("20ft", "20 ft container", 5898, 2350, 28_180).high(2392).door(2338, 2280),
    metric("40ft", "40 ft container", 12_032, 2350, 26_730).high(2392).door(2338, 2280),
    metric("40hc", "40 ft high cube", 12_032, 2350, 26_540).high(2693).door(2338, 2585),
    metric("45hc", "45 ft high cube", 13_556, 2352, 25_660).high(2698).door(2340, 2580),
    metric("eu-trailer", "13.6 m semi-trailer", 13_620, 2480, 24_500).high(2700),
    metric("53ft", "53 ft dry van", 630, 100, 45_000).high(108).door(98, 108).imperial(),
    metric("eur-pallet", "EUR pallet", 1200, 800, 1500),
    metric("gma-pallet", "GMA pallet", 48, 40, 2500).imperial(),
];

/// The trade's other names for the presets.
const ALIASES: &[(&str, &str)] = &[
    ("20ft", "20 20gp 20dc 20dv 20std"),
    ("40ft", "40 40gp 40dc 40dv 40std"),
    ("40hc", "40hq 40fthc 40fthq"),
    ("45hc", "45hq 45fthc 45fthq"),
    ("eur-pallet", "europallet epal"),
];

/// The preset with this name, in any case and with any punctuation, so `40' HC` is `40hc`.
pub(super) fn find(name: &str) -> Result<&'static Preset, Error> {
    let bare = |name: &str| name.to_lowercase().replace([' ', '\'', '’', '-', '_'], "");
    let wanted = bare(name);
    let alias = ALIASES.iter().find(|(_, others)| others.split(' ').any(|other| other == wanted));
    let wanted = alias.map_or(wanted, |(name, _)| bare(name));
    PRESETS.iter().find(|preset| bare(preset.name) == wanted).ok_or_else(|| {
        let mend = suggest(name, PRESETS.iter().map(|preset| preset.name));
        let name = quoted(name);
        Error::invalid(format!("{name} is neither a preset nor sizes like 587x233x220cm; {mend}"))
    })
}

const fn metric(
    name: &'static str,
    description: &'static str,
    length: u32,
    width: u32,
    payload: u32,
) -> Preset {
    Preset {
        name,
        description,
        length: Length::whole(length),
        width: Length::whole(width),
        height: None,
        door: None,
        payload: Weight::whole(payload),
        length_unit: LengthUnit::Millimetre,
        weight_unit: WeightUnit::Kilogram,
    }
}

impl Preset {
    const fn high(self, height: u32) -> Self {
        Self { height: Some(Length::whole(height)), ..self }
    }

    const fn door(self, width: u32, height: u32) -> Self {
        let door = Door { width: Length::whole(width), height: Length::whole(height) };
        Self { door: Some(door), ..self }
    }

    const fn imperial(self) -> Self {
        Self { length_unit: LengthUnit::Inch, weight_unit: WeightUnit::Pound, ..self }
    }
}
