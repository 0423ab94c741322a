//! Passes the weight of each placed block down to those that carry it.

use super::strength::Burden;
use crate::Move;
use crate::block::Block;

/// For each placed block, what it carries and what it rests on.
#[derive(Debug, Default)]
pub(crate) struct Stacks {
    burdens: Vec<Burden>,
    /// Where each block's part of `contacts` ends.
    ends: Vec<usize>,
    contacts: Vec<Contact>,
    /// The pressure that each block, and all under it, could take on its whole top.
    spare_pressures: Vec<f64>,
}

/// What one more block would do to the stacks.
#[derive(Debug, Default)]
pub(crate) struct Strain {
    contacts: Vec<Contact>,
    /// New burdens, from the latest placed block to the earliest.
    burdens: Vec<(usize, Burden)>,
}

#[derive(Clone, Copy, Debug)]
struct Contact {
    carrier: usize,
    area: f64,
}

impl Stacks {
    /// Whether `block` crushes nothing when it rests on `carriers`, given with their contact areas.
    pub(crate) fn test(
        &self,
        (blocks, placed): (&[Block], &[Move]),
        block: &Block,
        carriers: impl Iterator<Item = (usize, i64)>,
        strain: &mut Strain,
    ) -> bool {
        let Strain { contacts, burdens } = strain;
        contacts.clear();
        contacts.extend(carriers.map(|(carrier, area)| Contact { carrier, area: area as f64 }));
        burdens.clear();
        for contact in contacts.iter() {
            let passed = passed_down(block, Burden::default(), contact.area);
            self.add(burdens, contact.carrier, Burden::default(), passed);
        }
        // Carriers were placed earlier, so a burden is final by the time that its turn comes.
        let mut next = 0;
        while let Some(&(index, burden)) = burdens.get(next) {
            let carrier = &blocks[placed[index].block as usize];
            if !carrier.strength.bears(burden) {
                return false;
            }
            let start = index.checked_sub(1).map_or(0, |previous| self.ends[previous]);
            for contact in &self.contacts[start..self.ends[index]] {
                let before = passed_down(carrier, self.burdens[index], contact.area);
                self.add(
                    burdens,
                    contact.carrier,
                    before,
                    passed_down(carrier, burden, contact.area),
                );
            }
            next += 1;
        }
        true
    }

    /// Places the block that passed [`test`](Self::test) last.
    pub(crate) fn commit(&mut self, block: &Block, strain: &Strain) {
        let below = self.spare_pressure(strain.contacts.iter().map(|contact| contact.carrier));
        self.spare_pressures
            .push(block.strength.spare_pressure.min(below - block.strength.pressure));
        for &(index, burden) in &strain.burdens {
            self.burdens[index] = burden;
        }
        self.burdens.push(Burden::default());
        self.contacts.extend_from_slice(&strain.contacts);
        self.ends.push(self.contacts.len());
    }

    /// The pressure that the weakest of `carriers` is sure to bear.
    pub(crate) fn spare_pressure(&self, carriers: impl Iterator<Item = usize>) -> f64 {
        carriers.map(|carrier| self.spare_pressures[carrier]).fold(f64::INFINITY, f64::min)
    }

    fn add(&self, burdens: &mut Vec<(usize, Burden)>, carrier: usize, before: Burden, now: Burden) {
        let place = burdens.partition_point(|&(index, _)| index > carrier);
        if burdens.get(place).is_none_or(|&(index, _)| index != carrier) {
            burdens.insert(place, (carrier, self.burdens[carrier]));
        }
        let burden = &mut burdens[place].1;
        burden.weight += now.weight - before.weight;
        burden.pressure = burden.pressure.max(now.pressure);
    }
}

fn passed_down(block: &Block, burden: Burden, area: f64) -> Burden {
    let pressure = block.strength.base_pressure(burden);
    Burden { weight: (block.weight as f64 + burden.weight).min(pressure * area), pressure }
}

impl Clone for Stacks {
    fn clone(&self) -> Self {
        let mut copy = Self::default();
        copy.clone_from(self);
        copy
    }

    fn clone_from(&mut self, source: &Self) {
        self.burdens.clone_from(&source.burdens);
        self.spare_pressures.clone_from(&source.spare_pressures);
        self.ends.clone_from(&source.ends);
        self.contacts.clone_from(&source.contacts);
    }
}
