use crate::Share;

/// The loading rules that hold for the whole problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rules {
    /// The share of each base that rests on the floor or on box tops. The default is all of it.
    pub min_support: Share,
    /// The greatest distance of a load's centre of gravity from the floor's middle, as a share of
    /// the length and of the width.
    pub max_cog_offset: Option<Share>,
}

impl Default for Rules {
    fn default() -> Self {
        Self { min_support: Share::ONE, max_cog_offset: None }
    }
}
