use std::fmt;
use std::str::FromStr;

use packing_model::Problem;

use crate::generator::{self, TYPES_BY_CLASS};

const INSTANCES_PER_CLASS: u32 = 100;

/// Instance `instance` (1 to 100) of class BR`class` (0 to 15), equal to the published one.
///
/// It has one container, lengths in centimetres, the type numbers as item ids, and full support.
pub fn generate(class: u32, instance: u32) -> Result<Problem, InstanceError> {
    Ok(Instance::new(class, instance)?.problem())
}

/// A new instance of class BR`class` (0 to 15), for tuning on cargo that is never reported.
///
/// The published instances have the seeds 2,502,505 to 2,512,405, in steps of 100.
pub fn generate_from_seed(class: u32, seed: u64) -> Result<Problem, InstanceError> {
    Ok(generator::problem(item_types(class)?, seed))
}

/// The name of one of the 1,600 published instances, written `br5:73`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Instance {
    class: u32,
    number: u32,
}

/// A name that no published instance has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InstanceError {
    /// The text does not have the form `br5:73`.
    #[error("{0:?} is not a BR instance; write the class and the instance, such as br5:73")]
    NotAName(String),
    /// The class is past 15.
    #[error("there is no class BR{0}; give 0 to 15")]
    Class(u32),
    /// The instance is not between 1 and 100.
    #[error("a BR class has no instance {0}; give 1 to {INSTANCES_PER_CLASS}")]
    Number(u32),
}

impl Instance {
    /// Instance `number` (1 to 100) of class BR`class` (0 to 15).
    pub fn new(class: u32, number: u32) -> Result<Self, InstanceError> {
        item_types(class)?;
        if !(1..=INSTANCES_PER_CLASS).contains(&number) {
            return Err(InstanceError::Number(number));
        }
        Ok(Self { class, number })
    }

    /// From 0 to 15.
    pub fn class(self) -> u32 {
        self.class
    }

    /// From 1 to 100.
    pub fn number(self) -> u32 {
        self.number
    }

    /// See [`generate`].
    pub fn problem(self) -> Problem {
        let seed = 2_502_505 + 100 * u64::from(self.number - 1);
        generator::problem(TYPES_BY_CLASS[self.class as usize], seed)
    }
}

impl FromStr for Instance {
    type Err = InstanceError;

    fn from_str(text: &str) -> Result<Self, InstanceError> {
        let numbers = || {
            let lower = text.to_ascii_lowercase();
            let (class, number) = lower.strip_prefix("br")?.split_once(':')?;
            Some((class.parse().ok()?, number.parse().ok()?))
        };
        let (class, number) = numbers().ok_or_else(|| InstanceError::NotAName(text.to_owned()))?;
        Self::new(class, number)
    }
}

impl fmt::Display for Instance {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "br{}:{}", self.class, self.number)
    }
}

fn item_types(class: u32) -> Result<usize, InstanceError> {
    TYPES_BY_CLASS.get(class as usize).copied().ok_or(InstanceError::Class(class))
}
