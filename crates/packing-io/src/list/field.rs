use std::fmt;
use std::str::FromStr;

use crate::Error;
use crate::error::{quoted, suggest};

macro_rules! fields {
    ($($variant:ident $name:literal $meaning:literal,)*) => {
        /// What a column of a cargo list can hold.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Field {
            $(#[doc = concat!("`", $name, "`: ", $meaning, ".")] $variant,)*
        }

        impl Field {
            /// Every field.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// As a [`ColumnChoice`](crate::ColumnChoice) spells it.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// What such a column says, in a few words.
            pub fn meaning(self) -> &'static str {
                match self { $(Self::$variant => $meaning,)* }
            }
        }
    };
}

fields! {
    Id "id" "name",
    Length "length" "length",
    Width "width" "width",
    Height "height" "height",
    Size "size" "all three sizes",
    Quantity "quantity" "number of boxes",
    Pieces "pieces" "pieces in all",
    PiecesPerBox "pieces_per_box" "pieces in one box",
    BoxNumbers "box_numbers" "first and last box number",
    Weight "weight" "weight of one box",
    TotalWeight "total_weight" "weight of the whole row",
    Vertical "vertical" "sides that may point up",
    Upright "upright" "must stay upright",
    Tiltable "tiltable" "may be tipped over",
    Stackable "stackable" "may carry other boxes",
    NoStack "no_stack" "may carry nothing",
    MaxLoad "max_load" "most weight on top",
    FloorOnly "floor_only" "must stand on the floor",
    Stop "stop" "delivery stop; 1 is unloaded first",
    Priority "priority" "priority; higher goes first",
    Handling "handling" "handling remarks",
    LengthUnit "length_unit" "unit of the sizes",
    WeightUnit "weight_unit" "unit of the weights",
    Volume "volume" "cubic metres, to check the sizes",
}

impl Field {
    pub(super) const SIDES: [Self; 3] = [Self::Length, Self::Width, Self::Height];

    pub(super) fn is_size(self) -> bool {
        self == Self::Size || Self::SIDES.contains(&self)
    }

    pub(super) fn is_weight(self) -> bool {
        matches!(self, Self::Weight | Self::TotalWeight)
    }

    pub(super) fn is_count(self) -> bool {
        matches!(self, Self::Quantity | Self::Pieces | Self::PiecesPerBox)
    }
}

impl fmt::Display for Field {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Field {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let name = text.trim().to_lowercase().replace(['-', ' '], "_");
        Self::ALL.iter().copied().find(|field| field.name() == name).ok_or_else(|| {
            let mend = suggest(&name, Self::ALL.iter().map(|field| field.name()));
            Error::invalid(format!("{} is not a field; {mend}", quoted(text)))
        })
    }
}
