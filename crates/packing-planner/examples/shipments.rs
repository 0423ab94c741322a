//! Measures the planner on shipments of many containers, and what each loading rule costs.
//!
//! Run it with `cargo run --release -p packing-planner --example shipments -- ARGUMENTS`.

use std::collections::BTreeMap;
use std::error::Error;
use std::num::NonZeroUsize;
use std::path::Path;
use std::time::{Duration, Instant};

use br_bench::{Goal, OrLibrary};
use packing_model::{Container, Door, Item, Length, Plan, Problem, Rules, Share, Size};
use packing_model::{Summary, Vertical, Weight};
use packing_planner::{Options, Stop, solve};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;

const USAGE: &str = "give one of these, where a STOP is seconds (0.5) or an effort (e6):
  fewest STOP FILE            an OR-Library file, such as thpack9.txt
  orders STOP FOLDER SUPPORT  BoxPacker's items.csv and boxes.csv; SUPPORT is 0 to 1
  large STOP TYPES BOXES      boxes of 20 to 70 cm in 40 ft high cubes, on every core
  rules STOP                  generated BR instances with one rule added at a time";

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn main() -> Outcome {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    let start = Instant::now();
    match arguments[..] {
        ["fewest", stop, file] => fewest(&stop_rule(stop)?, file.as_ref()),
        ["orders", stop, folder, support] => {
            orders(&stop_rule(stop)?, folder.as_ref(), support.parse()?)
        }
        ["large", stop, types, boxes] => large(&stop_rule(stop)?, types.parse()?, boxes.parse()?),
        ["rules", stop] => rules(&stop_rule(stop)?),
        _ => {
            eprintln!("{USAGE}");
            std::process::exit(2)
        }
    }?;
    println!("{:.2} s", start.elapsed().as_secs_f64());
    Ok(())
}

fn stop_rule(text: &str) -> Outcome<Stop> {
    Ok(match text.strip_prefix('e') {
        Some(effort) => Stop::default().effort(effort.parse()?),
        None => Stop::default().after(Duration::try_from_secs_f64(text.parse()?)?),
    })
}

fn on_one_thread(problem: &Problem, stop: &Stop) -> Outcome<Plan> {
    let mut options = Options::default();
    options.threads = Some(NonZeroUsize::MIN);
    Ok(solve(problem, &options, stop, |_| {})?)
}

/// Prints the totals, and returns the containers of each plan.
fn count_containers(problems: &[Problem], stop: &Stop) -> Outcome<Vec<usize>> {
    let (mut counts, mut bound, mut proven, mut left) = (Vec::new(), 0, 0, 0);
    for problem in problems {
        let plan = on_one_thread(problem, stop)?;
        let summary = Summary::new(problem, &plan);
        counts.push(plan.loads.len());
        bound += plan.bound.map_or(0, |bound| bound.containers);
        proven += u32::from(summary.meets_bound);
        left += summary.unplaced;
    }
    let (total, plans) = (counts.iter().sum::<usize>(), problems.len());
    println!("{total} containers, bound {bound}; {proven} of {plans} meet it; {left} boxes left");
    Ok(counts)
}

fn fewest(stop: &Stop, file: &Path) -> Outcome {
    let library = OrLibrary::parse(&std::fs::read_to_string(file)?)?;
    let problems =
        (1..=library.instance_count()).map(|it| library.problem(it, Goal::FewestContainers));
    println!("{:?}", count_containers(&problems.collect::<Result<Vec<_>, _>>()?, stop)?);
    Ok(())
}

fn orders(stop: &Stop, folder: &Path, support: Share) -> Outcome {
    let size = |sides: &[&str]| -> Outcome<Size> {
        Ok(Size::new(sides[0].parse()?, sides[1].parse()?, sides[2].parse()?))
    };
    let mut cartons = Vec::new();
    for line in std::fs::read_to_string(folder.join("boxes.csv"))?.lines() {
        let cells: Vec<&str> = line.split(',').collect();
        let mut carton = Container::new(cells[0], size(&cells[5..8])?);
        carton.max_weight = Some(cells[8].parse::<Weight>()? - cells[4].parse()?);
        cartons.push(carton);
    }
    let mut orders: BTreeMap<String, Vec<Item>> = BTreeMap::new();
    for (row, line) in std::fs::read_to_string(folder.join("items.csv"))?.lines().enumerate() {
        let cells: Vec<&str> = line.split(',').collect();
        let mut item = Item::new(row.to_string(), size(&cells[3..6])?);
        (item.quantity, item.weight) = (cells[1].parse()?, cells[6].parse()?);
        orders.entry(cells[0].to_owned()).or_default().push(item);
    }
    let mut rules = Rules::default();
    rules.min_support = support;
    let problems = orders.into_values().map(|items| Problem::new(cartons.clone(), items, rules));
    count_containers(&problems.collect::<Result<Vec<_>, _>>()?, stop).map(drop)
}

fn large(stop: &Stop, types: u32, boxes: u32) -> Outcome {
    let mut random = Pcg64Mcg::seed_from_u64(1);
    let item = |number: u32| {
        let [length, width, height] = [(); 3].map(|()| random.random_range(20..=70));
        let mut item = Item::new(number.to_string(), Size::whole(length, width, height));
        item.quantity = boxes / types;
        item.weight = Weight::whole(random.random_range(2..=25));
        item
    };
    let mut high_cube =
        Container::new("40hc", Size::new("1203.2".parse()?, "235".parse()?, "269.3".parse()?));
    high_cube.max_weight = Some(Weight::whole(26_540));
    let problem = Problem::new(vec![high_cube], (0..types).map(item).collect(), Rules::default())?;
    let start = Instant::now();
    let report = |plan: &Plan| {
        let (seconds, summary) = (start.elapsed().as_secs_f64(), Summary::new(&problem, plan));
        let (containers, fill, left) = (plan.loads.len(), summary.fill * 100.0, summary.unplaced);
        println!("{seconds:.2} s: {containers} containers, {fill:.2}% full, {left} boxes left");
    };
    report(&solve(&problem, &Options::default(), stop, report)?);
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    status.lines().filter(|line| line.starts_with("VmHWM")).for_each(|peak| println!("{peak}"));
    Ok(())
}

/// Changes a container, the item with some index, and the rules.
type Rule = fn(&mut Container, (usize, &mut Item), &mut Rules);

const RULES: [(&str, Rule); 10] = [
    ("none", |_, _, _| {}),
    ("payload of 90% of the cargo's mean weight", |container, _, _| {
        container.max_weight = Some(Weight::whole(8_100));
    }),
    ("every type upright", |_, (_, item), _| item.vertical = Vertical::UPRIGHT),
    ("max_load of 3 times a box's weight", |_, (_, item), _| item.max_load = Some(item.weight * 3)),
    ("every fifth type carries nothing", |_, (index, item), _| {
        item.max_load = Some(Weight::ZERO).filter(|_| index % 5 == 0).or(item.max_load);
    }),
    ("every fifth type floor-only", |_, (index, item), _| item.floor_only = index % 5 == 1),
    ("door 10 cm lower and narrower", |container, _, _| {
        container.door = Some(Door { width: Length::whole(223), height: Length::whole(210) });
    }),
    ("three stops", |_, (index, item), _| item.stop = 1 + index as u32 % 3),
    ("two priorities", |_, (index, item), _| item.priority = index as i32 % 2),
    ("centre of gravity within 2%", |_, _, rules| rules.max_cog_offset = "0.02".parse().ok()),
];

fn rules(stop: &Stop) -> Outcome {
    let each = RULES.iter().map(|rule| (rule.0, std::slice::from_ref(rule)));
    for (name, rules) in each.chain([("all of these", &RULES[..])]) {
        let mut fills = Vec::new();
        for (class, seed) in
            [2, 4, 7, 10].into_iter().flat_map(|it| (1..=3).map(move |seed| (it, seed)))
        {
            let problem = with_rules(&br_bench::generate_from_seed(class, seed * 7_919)?, rules)?;
            fills.push(Summary::new(&problem, &on_one_thread(&problem, stop)?).fill * 100.0);
        }
        println!("| {name} | {:.2} |", fills.iter().sum::<f64>() / fills.len() as f64);
    }
    Ok(())
}

/// Gives each type a density of 100 to 500 kg/m³, and adds the rules.
fn with_rules(plain: &Problem, added: &[(&str, Rule)]) -> Outcome<Problem> {
    let (mut container, mut items) = (plain.containers()[0].clone(), plain.items().to_vec());
    let (mut rules, mut random) = (plain.rules(), Pcg64Mcg::seed_from_u64(1));
    for (index, item) in items.iter_mut().enumerate() {
        item.weight =
            Weight::from_millionths(item.size.volume() as i64 * random.random_range(100..=500));
        added.iter().for_each(|(_, rule)| rule(&mut container, (index, item), &mut rules));
    }
    Ok(Problem::new(vec![container], items, rules)?)
}
