/// One of the six ways to stand a box, lettered as in Kang et al. 2024.
///
/// Each variant gives the item's sides that lie along x, y and z.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Orientation {
    /// Length, width, height.
    A,
    /// Length, height, width.
    B,
    /// Width, length, height.
    C,
    /// Width, height, length.
    D,
    /// Height, length, width.
    E,
    /// Height, width, length.
    F,
}

impl Orientation {
    /// All six, in the order of their letters.
    pub const ALL: [Self; 6] = [Self::A, Self::B, Self::C, Self::D, Self::E, Self::F];

    /// Turns an item's length, width and height into its extents along x, y and z.
    pub fn turn<T>(self, [length, width, height]: [T; 3]) -> [T; 3] {
        match self {
            Self::A => [length, width, height],
            Self::B => [length, height, width],
            Self::C => [width, length, height],
            Self::D => [width, height, length],
            Self::E => [height, length, width],
            Self::F => [height, width, length],
        }
    }

    /// `a` to `f`.
    pub fn letter(self) -> char {
        char::from(b'a' + self as u8)
    }

    /// The orientation named `a` to `f`.
    pub fn from_letter(letter: char) -> Option<Self> {
        Self::ALL.into_iter().find(|orientation| orientation.letter() == letter)
    }
}
