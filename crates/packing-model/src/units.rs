/// What a problem's numbers are measured in. `None` is a plain number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Units {
    /// Of every size and position.
    pub length: Option<LengthUnit>,
    /// Of every weight, load limit and payload.
    pub weight: Option<WeightUnit>,
}

/// A unit of length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LengthUnit {
    /// `mm`
    Millimetre,
    /// `cm`
    Centimetre,
    /// `m`
    Metre,
    /// `in`
    Inch,
    /// `ft`
    Foot,
}

/// A unit of weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WeightUnit {
    /// `g`
    Gram,
    /// `kg`
    Kilogram,
    /// `t`, of 1,000 kg.
    Tonne,
    /// `lb`
    Pound,
}

impl LengthUnit {
    /// Every unit.
    pub const ALL: &[Self] =
        &[Self::Millimetre, Self::Centimetre, Self::Metre, Self::Inch, Self::Foot];

    /// As files and flags spell it.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Millimetre => "mm",
            Self::Centimetre => "cm",
            Self::Metre => "m",
            Self::Inch => "in",
            Self::Foot => "ft",
        }
    }

    /// One unit, exactly.
    pub fn micrometres(self) -> u64 {
        match self {
            Self::Millimetre => 1_000,
            Self::Centimetre => 10_000,
            Self::Metre => 1_000_000,
            Self::Inch => 25_400,
            Self::Foot => 304_800,
        }
    }
}

impl WeightUnit {
    /// Every unit.
    pub const ALL: &[Self] = &[Self::Gram, Self::Kilogram, Self::Tonne, Self::Pound];

    /// As files and flags spell it.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Gram => "g",
            Self::Kilogram => "kg",
            Self::Tonne => "t",
            Self::Pound => "lb",
        }
    }

    /// One unit, exactly.
    pub fn micrograms(self) -> u64 {
        match self {
            Self::Gram => 1_000_000,
            Self::Kilogram => 1_000_000_000,
            Self::Tonne => 1_000_000_000_000,
            Self::Pound => 453_592_370,
        }
    }
}
