//! The linear programme of covering an order with fractions of known loads.
//!
//! It is solved by the revised simplex method, which takes new columns without starting over. The
//! duals say what a box of each type is worth to the next load (Gilmore and Gomory 1961).

const TOLERANCE: f64 = 1e-7;

/// Least cost, with each row's sum equal to its total.
pub(super) struct Programme {
    columns: Vec<Column>,
    /// The column that is basic in each row, and its amount.
    basis: Vec<(usize, f64)>,
    inverse: Vec<Vec<f64>>,
}

struct Column {
    cost: f64,
    entries: Vec<(usize, f64)>,
}

impl Programme {
    /// From each row's total, and the cost of falling short of it by one.
    pub(super) fn new(rows: &[(f64, f64)]) -> Self {
        let unit = |row: usize| (0..rows.len()).map(|other| f64::from(other == row)).collect();
        let shortfall =
            |(row, &(_, cost)): (usize, &(f64, f64))| Column { cost, entries: vec![(row, 1.0)] };
        Self {
            columns: rows.iter().enumerate().map(shortfall).collect(),
            basis: rows.iter().map(|&(total, _)| total).enumerate().collect(),
            inverse: (0..rows.len()).map(unit).collect(),
        }
    }

    /// Returns the new column's index.
    pub(super) fn add(&mut self, cost: f64, entries: Vec<(usize, f64)>) -> usize {
        self.columns.push(Column { cost, entries });
        self.columns.len() - 1
    }

    /// Returns the number of multiplications, roughly.
    pub(super) fn solve(&mut self) -> u64 {
        let rows = self.basis.len();
        let entries: usize = self.columns.iter().map(|column| column.entries.len() + 2).sum();
        let mut work = 0;
        // The limit ends a degenerate cycle. Any basis on the way is feasible.
        for _ in 0..20 * rows {
            work += (entries + 2 * rows * rows) as u64;
            let duals = self.duals();
            let gain = |column: &Column| {
                let worth: f64 = column.entries.iter().map(|&(row, it)| duals[row] * it).sum();
                worth - column.cost
            };
            let best = self.columns.iter().map(gain).enumerate().max_by(|a, b| a.1.total_cmp(&b.1));
            if !best.is_some_and(|(column, gain)| gain > TOLERANCE && self.enter(column)) {
                break;
            }
        }
        work
    }

    /// What one more of each row's total would cost.
    pub(super) fn duals(&self) -> Vec<f64> {
        let mut duals = vec![0.0; self.basis.len()];
        for (&(column, _), row) in self.basis.iter().zip(&self.inverse) {
            let cost = self.columns[column].cost;
            duals.iter_mut().zip(row).for_each(|(dual, entry)| *dual += cost * entry);
        }
        duals
    }

    pub(super) fn cost(&self) -> f64 {
        self.basis.iter().map(|&(column, amount)| self.columns[column].cost * amount).sum()
    }

    /// The columns in use, with their amounts.
    pub(super) fn solution(&self) -> impl Iterator<Item = (usize, f64)> {
        self.basis.iter().copied().filter(|&(_, amount)| amount > TOLERANCE)
    }

    fn enter(&mut self, column: usize) -> bool {
        let entries = &self.columns[column].entries;
        let along = |row: &Vec<f64>| entries.iter().map(|&(other, it)| row[other] * it).sum();
        let direction: Vec<f64> = self.inverse.iter().map(along).collect();
        let ratio = |row: usize| self.basis[row].1 / direction[row];
        let limiting = (0..direction.len()).filter(|&row| direction[row] > TOLERANCE);
        let Some(leaving) = limiting.min_by(|&a, &b| ratio(a).total_cmp(&ratio(b))) else {
            return false;
        };
        let amount = ratio(leaving);
        let pivot: Vec<f64> =
            self.inverse[leaving].iter().map(|it| it / direction[leaving]).collect();
        for ((row, basic), step) in self.inverse.iter_mut().zip(&mut self.basis).zip(direction) {
            row.iter_mut().zip(&pivot).for_each(|(entry, pivot)| *entry -= step * pivot);
            basic.1 = (basic.1 - step * amount).max(0.0);
        }
        self.inverse[leaving] = pivot;
        self.basis[leaving] = (column, amount);
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_pairs_cover_three_boxes_by_halves() {
        let mut programme = Programme::new(&[(1.0, 9.0); 3]);
        for (first, second) in [(0, 1), (1, 2), (0, 2)] {
            programme.add(1.0, vec![(first, 1.0), (second, 1.0)]);
        }
        programme.solve();
        assert_eq!((programme.cost(), programme.duals()), (1.5, vec![0.5; 3]));
    }
}
