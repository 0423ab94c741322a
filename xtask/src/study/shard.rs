use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// Part `number` of `count`, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(super) struct Shard {
    pub(super) number: usize,
    pub(super) count: usize,
}

const MOST_SHARDS: usize = 100_000;

impl Shard {
    pub(super) const WHOLE: Self = Self { number: 1, count: 1 };

    /// Tasks are dealt round, with a shift after each round. Costs often repeat with a short
    /// period, such as ours and then the peer's, and must not all fall to one shard.
    pub(super) fn tasks(self, total: usize) -> impl Iterator<Item = usize> {
        let dealt =
            (0..).map(move |round| round * self.count + (self.number - 1 + round) % self.count);
        dealt.take_while(move |&task| task < total)
    }

    pub(super) fn file_name(self) -> String {
        format!("{}-of-{}.jsonl", self.number, self.count)
    }
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let parts = text.split_once('/');
        match parts.and_then(|(number, count)| number.parse().ok().zip(count.parse().ok())) {
            Some((number, count @ ..=MOST_SHARDS)) if (1..=count).contains(&number) => {
                Ok(Self { number, count })
            }
            _ => {
                Err(format!("write K/N, such as 3/8, with K from 1 to N and N up to {MOST_SHARDS}"))
            }
        }
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.number, self.count)
    }
}

impl TryFrom<String> for Shard {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_task_is_in_exactly_one_shard() {
        for (count, total) in [(1, 5), (3, 10), (4, 16), (7, 3)] {
            let shards = (1..=count).map(|number| Shard { number, count });
            let mut tasks: Vec<_> = shards.flat_map(|shard| shard.tasks(total)).collect();
            tasks.sort_unstable();
            assert_eq!(tasks, Vec::from_iter(0..total));
        }
    }
}
