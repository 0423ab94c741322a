//! Gives each field to one column.

use super::header::{Header, Heading};
use super::meaning::{COUNTS_PACKAGES, Meaning, PALLETS, RULES, is_per_box};
use super::profile::Profile;
use super::{Purpose, candidates, column_flag, letter, positions};
use crate::Error;
use crate::error::{quoted, suggest};
use crate::list::language::{Concept, Dimension};
use crate::list::remark::Findings;
use crate::list::source::Sheet;
use crate::list::{ColumnChoice, Field, ListOption, Remark};

pub(super) fn columns(
    sheet: &Sheet,
    header: &mut Header,
    choices: &[ColumnChoice],
    purpose: Purpose,
    findings: &mut Findings,
) -> Result<(), Error> {
    for choice in choices {
        let column = locate(&choice.column, &header.headings)?;
        for earlier in header.headings.iter_mut().filter(|it| it.field == choice.field) {
            earlier.field = None;
        }
        (header.headings[column].field, header.headings[column].is_chosen) = (choice.field, true);
    }
    let numbers = if purpose == Purpose::Cargo { 3 } else { 1 };
    let profiles = Profile::of(&sheet.lines[header.lines.end..], header.headings.len(), numbers);
    if header.lines.is_empty() {
        positions::assign(&mut header.headings, &profiles, purpose, findings);
    } else {
        let candidates = candidates::find(&mut header.headings, &profiles);
        Assignment { headings: &mut header.headings, profiles: &profiles, candidates, findings }
            .run();
    }
    if !header.is_complete(purpose) {
        findings.warnings.clear();
        findings.fault(missing(header, purpose));
    }
    Ok(())
}

fn locate(name: &str, headings: &[Heading]) -> Result<usize, Error> {
    let by_header = headings.iter().position(|heading| heading.is_called(name));
    let by_letter = (0..headings.len()).find(|&column| letter(column).eq_ignore_ascii_case(name));
    let number = name.trim_start_matches('#').parse().ok();
    let by_number = number.filter(|it| (1..=headings.len()).contains(it)).map(|it| it - 1);
    by_header.or(by_letter).or(by_number).ok_or_else(|| {
        let names = headings.iter().enumerate().map(|(column, heading)| {
            if heading.text.is_empty() { letter(column) } else { heading.text.clone() }
        });
        let names: Vec<String> = names.collect();
        let mend = suggest(name, names.iter().map(String::as_str));
        Error::invalid(format!("has no column {}; {mend}", quoted(name)))
    })
}

fn missing(header: &Header, purpose: Purpose) -> Remark {
    let needed: &[Field] =
        if purpose == Purpose::Cargo { &Field::SIDES } else { &[Field::Id, Field::Quantity] };
    let missing: Vec<&str> =
        needed.iter().filter(|&&it| !header.has(it)).map(|it| it.name()).collect();
    let texts = header.headings.iter().filter(|heading| !heading.text.is_empty());
    let found: Vec<String> = texts.take(20).map(|heading| quoted(&heading.text)).collect();
    let among = if found.is_empty() {
        "; the list needs a header row, such as SKU, Length (cm), Width (cm), Height (cm), Quantity"
            .into()
    } else {
        format!(" among {}", found.join(", "))
    };
    let remark = Remark::new(format!("no column was found for the {}{among}", missing.join(", ")));
    match purpose {
        Purpose::Cargo => {
            let advice =
                format!("name each by its header or letter, as in --column {}=C", missing[0]);
            remark.settled_by(ListOption::Columns, advice)
        }
        Purpose::Order => remark,
    }
}

struct Assignment<'a> {
    headings: &'a mut [Heading],
    profiles: &'a [Profile<'a>],
    candidates: Vec<Option<Meaning>>,
    findings: &'a mut Findings,
}

impl Assignment<'_> {
    fn run(mut self) {
        self.sizes();
        self.counts();
        self.weights();
        let is_done = |it: &Field| {
            it.is_size() || it.is_count() || it.is_weight() || *it == Field::BoxNumbers
        };
        for &field in Field::ALL.iter().filter(|field| !is_done(field)) {
            self.give(field);
        }
        if self.holder(Field::Id).is_none() {
            let is_name = |&column: &usize| self.is_free(column) && self.profiles[column].is_text();
            let unknown =
                (0..self.headings.len()).filter(|&it| !self.headings[it].phrase.has_any(RULES));
            if let Some(column) = unknown.into_iter().find(is_name) {
                self.headings[column].field = Some(Field::Id);
            }
        }
        self.warn_of_unread();
    }

    fn sizes(&mut self) {
        let rank = |field: Field| match self.holder(field) {
            Some(_) => Some(i32::MAX),
            None => self.best(field).map(|(_, rank)| rank),
        };
        let sides = Field::SIDES.map(rank);
        // A lone initial ranks one lower than a word, which must not tip this.
        let of_sides = sides.iter().min().copied().flatten().map(|rank| rank.saturating_add(1));
        let is_partial = of_sides.is_none() && sides.iter().flatten().count() == 2;
        let has_three = self.best(Field::Size).is_some_and(|(it, _)| self.profiles[it].has_sides());
        if rank(Field::Size) > of_sides
            && (!is_partial || has_three || self.holder(Field::Size).is_some())
        {
            self.give(Field::Size);
        } else {
            Field::SIDES.into_iter().for_each(|side| self.give(side));
        }
    }

    fn counts(&mut self) {
        let quantity = self.best(Field::Quantity);
        let ranges = self.best(Field::BoxNumbers).filter(|&(it, _)| self.profiles[it].has_ranges());
        let pieces = self.holder(Field::Pieces).or(self.best(Field::Pieces).map(|it| it.0));
        let per_box =
            self.holder(Field::PiecesPerBox).or(self.best(Field::PiecesPerBox).map(|it| it.0));
        let is_chosen = |field: Field| self.holder(field).is_some();
        let counts_packages = quantity.is_some_and(|(_, rank)| rank > COUNTS_PACKAGES - 10);
        let vague = quantity.filter(|&(_, rank)| rank > 10 || pieces.is_none());

        if is_chosen(Field::Quantity) || is_chosen(Field::BoxNumbers) {
            return;
        }
        if counts_packages && !is_chosen(Field::Pieces) {
            self.give(Field::Quantity);
        } else if ranges.is_some() && !is_chosen(Field::Pieces) {
            self.give(Field::BoxNumbers);
        } else if pieces.is_some()
            && per_box.is_some()
            && (vague.is_none() || is_chosen(Field::Pieces))
        {
            self.give(Field::Pieces);
            self.give(Field::PiecesPerBox);
        } else if let Some((column, _)) = vague.filter(|_| !is_chosen(Field::Pieces)) {
            self.give(Field::Quantity);
            if let Some(per_box) = per_box.filter(|_| pieces.is_none()) {
                let message = format!(
                    "may count boxes or pieces, since column {} has the pieces in a box",
                    letter(per_box)
                );
                let [boxes, pieces] =
                    ["quantity", "pieces"].map(|it| column_flag(it, column, self.headings));
                let advice = format!("say which with {boxes} or {pieces}");
                self.findings.fault(
                    Remark::new(message).column(column).settled_by(ListOption::Columns, advice),
                );
            }
        } else if let Some(column) = pieces {
            self.give(Field::Pieces);
            self.headings[column].field = Some(Field::Quantity);
        }
    }

    /// The best weight, and beside a weight of one box the row's total, to check it by.
    fn weights(&mut self) {
        if self.holder(Field::Weight).or(self.holder(Field::TotalWeight)).is_some() {
            return;
        }
        let has_pieces =
            self.candidates.iter().zip(self.headings.iter()).any(|(candidate, heading)| {
                candidate.is_some_and(|it| it.field.is_count())
                    && heading.field != Some(Field::Quantity)
            });
        let is_of_piece = |heading: &Heading| {
            let packages = [Concept::Carton, Concept::Boxes, Concept::Pallet, Concept::Outer];
            has_pieces && is_per_box(&heading.phrase) && !heading.phrase.has_any(&packages)
        };
        let (each, total) = (self.best(Field::Weight), self.best(Field::TotalWeight));
        let of_piece = each.map(|it| it.0).filter(|&column| is_of_piece(&self.headings[column]));
        // Ranks this close are both gross, both net, or both neither.
        let lead = each.zip(total).map_or(0, |(each, total)| each.1 - total.1);
        if lead > -20 && !(of_piece.is_some() && total.is_some()) {
            self.give(Field::Weight);
        }
        if lead < 20 || of_piece.is_some() {
            self.give(Field::TotalWeight);
        }
        let Some(column) = self.holder(Field::Weight).or(self.holder(Field::TotalWeight)) else {
            return;
        };
        let phrase = &self.headings[column].phrase;
        if of_piece == Some(column) {
            self.warn(
                column,
                "is read as the weight of one box, but may be that of one piece in it",
            );
        } else if phrase.has(Concept::Net) && !phrase.has(Concept::Gross) {
            self.warn(column, "is a net weight, so the load weighs more; add a gross weight");
        }
    }

    /// Gives `field` to its best column, unless two are as good and disagree.
    fn give(&mut self, field: Field) {
        let Some((column, rank)) = self.best(field).filter(|_| self.holder(field).is_none()) else {
            return;
        };
        self.headings[column].field = Some(field);
        let unit = |column: usize| {
            [Dimension::Length, Dimension::Weight].map(|it| self.headings[column].phrase.unit(it))
        };
        let in_other_unit = |other: usize| unit(other) != unit(column) && unit(other) != [None; 2];
        let rival = (column + 1..self.headings.len()).find(|&other| {
            self.candidates[other].is_some_and(|it| (it.field, it.rank) == (field, rank))
                && !in_other_unit(other)
                && !self.profiles[other].equals(&self.profiles[column])
        });
        if let Some(rival) =
            rival.filter(|_| !matches!(field, Field::Id | Field::Volume | Field::Handling))
        {
            let other = quoted(&self.headings[rival].text);
            let message = format!(
                "this or column {} {other} could be the {}",
                letter(rival),
                field.meaning()
            );
            let [this, that] =
                [column, rival].map(|it| column_flag(field.name(), it, self.headings));
            let advice = format!("say which with {this} or {that}");
            self.findings
                .fault(Remark::new(message).column(column).settled_by(ListOption::Columns, advice));
        }
    }

    /// Ignoring these columns could make a plan that is wrong.
    fn warn_of_unread(&mut self) {
        let has_count = self
            .headings
            .iter()
            .any(|it| it.field.is_some_and(|it| it.is_count() || it == Field::BoxNumbers));
        let has_weight = self.headings.iter().any(|it| it.field.is_some_and(Field::is_weight));
        for column in 0..self.headings.len() {
            let (Heading { phrase, field, .. }, profile) =
                (&self.headings[column], &self.profiles[column]);
            let is_unread =
                self.is_free(column) && !profile.is_blank() && !phrase.has(Concept::Foreign);
            let meant = self.candidates[column].map(|it| it.field);
            let (doubt, field) = if is_unread && phrase.has_any(RULES) && meant.is_none() {
                (
                    "may be a loading rule, but is not read",
                    if phrase.has(Concept::Most) { "max_load" } else { "no_stack" },
                )
            } else if is_unread
                && !has_count
                && profile.is_whole()
                && !profile.is_serial()
                && meant.is_none_or(|it| it == Field::Id)
            {
                ("is not read, and each row is one box", "quantity")
            } else if is_unread
                && !has_weight
                && profile.is_numeric()
                && meant.is_none()
                && !profile.is_serial()
            {
                ("is not read, and the boxes have no weight", "weight")
            } else if is_unread && meant == Some(Field::BoxNumbers) && !self.counts_packages() {
                ("numbers the boxes, so the quantity may be the pieces in each", "box_numbers")
            } else if field.is_some_and(Field::is_size)
                && phrase.has_any(PALLETS)
                && self.counts_cartons()
            {
                self.warn(column, "is a pallet's size, but the quantity counts cartons");
                continue;
            } else {
                continue;
            };
            let advice = format!(
                "to read it, add {} or another field",
                column_flag(field, column, self.headings)
            );
            self.findings
                .warn(Remark::new(doubt).column(column).settled_by(ListOption::Columns, advice));
        }
    }

    fn counts_packages(&self) -> bool {
        self.holder(Field::Quantity).is_none_or(|column| {
            let Heading { phrase, is_chosen, .. } = &self.headings[column];
            *is_chosen || self.counts_cartons() || phrase.has_any(PALLETS)
        })
    }

    fn counts_cartons(&self) -> bool {
        let cartons = [Concept::Carton, Concept::Boxes];
        self.holder(Field::Quantity).is_some_and(|it| self.headings[it].phrase.has_any(&cartons))
    }

    fn warn(&mut self, column: usize, message: &str) {
        self.findings.warn(Remark::new(message).column(column));
    }

    /// The first column of the highest rank, and that rank.
    fn best(&self, field: Field) -> Option<(usize, i32)> {
        let ranks = self.candidates.iter().enumerate().rev();
        let ranks = ranks
            .filter_map(|(column, it)| Some((column, it.filter(|it| it.field == field)?.rank)));
        ranks.max_by_key(|&(_, rank)| rank)
    }

    fn holder(&self, field: Field) -> Option<usize> {
        self.headings.iter().position(|heading| heading.field == Some(field))
    }

    fn is_free(&self, column: usize) -> bool {
        self.headings[column].field.is_none() && !self.headings[column].is_chosen
    }
}
