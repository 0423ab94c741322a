//! Shards, merging, resuming, and the stored formats.

use std::fs;

use crate::folder::{Folder, SWEEP, workspace};

const MERGE: &str = "sweep study.ron -o parts --merge";

fn with_three_shards() -> Folder {
    let folder = Folder::with(SWEEP);
    (1..=3)
        .for_each(|shard| drop(folder.ok(&format!("sweep study.ron -o parts --shard {shard}/3"))));
    folder
}

#[test]
fn shards_merge_to_the_tables_of_one_run() {
    let folder = with_three_shards();
    folder.ok(MERGE);
    folder.ok("sweep study.ron -o whole --jobs 3");
    for table in ["summary.csv", "runs.csv"] {
        assert_eq!(
            folder.untimed(&format!("parts/{table}")),
            folder.untimed(&format!("whole/{table}"))
        );
    }
    assert_eq!(folder.read("whole/runs.csv").lines().count(), 9);
    assert!(!folder.path("whole/unfinished.jsonl").exists());
}

#[test]
fn missing_repeated_unfinished_and_foreign_shards_are_noticed() {
    let folder = with_three_shards();
    let (name, copy) = ("parts/shards/2-of-3.jsonl", "parts/shards/copy.jsonl");
    let second = folder.read(name);
    folder.write(copy, &second);
    folder.refuses(MERGE, "shard 2/3 is in both");
    fs::remove_file(folder.path(copy)).unwrap();
    for (text, fault) in [
        (second[..second.len() - 9].to_owned(), "shard 2/3 is unfinished"),
        (second.replace("\"2/3\"", "\"2/4\""), "split the study differently"),
        (second.replace("population: 10", "population: 12"), "of another config"),
        (second.replace("\"commit\":\"", "\"commit\":\"0"), "of different commits"),
        (second.replace("\"format_version\":1", "\"format_version\":2"), "format_version 2"),
        (second.replacen("\"fullest\"", "?", 1), "line 2 is damaged"),
        (format!("{second}{}\n", second.lines().last().unwrap()), "repeats a run"),
        (String::new(), "shards are missing: 2 of 3"),
    ] {
        folder.write(name, &text);
        folder.refuses(MERGE, fault);
    }
    folder.refuses("sweep study.ron -o nowhere --merge", "there are no shards");
    folder.refuses("sweep study.ron --shard 0/3", "K from 1 to N");
}

#[test]
fn an_interrupted_sweep_resumes_without_repeating_a_run() {
    let folder = Folder::with(SWEEP);
    folder.ok("sweep study.ron -o whole --shard 1/1 --jobs 1");
    folder.ok("sweep study.ron -o whole --merge");
    // Three runs, marked by their time, and half of a fourth.
    let journal =
        folder.read("whole/shards/1-of-1.jsonl").replace("\"seconds\":0.", "\"seconds\":7.");
    let lines: Vec<&str> = journal.lines().collect();
    let interrupted = lines[..4].join("\n") + "\n" + &lines[4][..30];
    folder.write("out/unfinished.jsonl", &interrupted);

    folder.write("other.ron", &SWEEP.replace("0.3", "0.4"));
    folder.refuses("sweep other.ron -o out", "--fresh");
    assert!(folder.ok("sweep study.ron -o out").contains("3 runs are done, 5 to go"));
    assert_eq!(folder.untimed("out/runs.csv"), folder.untimed("whole/runs.csv"));
    let runs: serde_json::Value = serde_json::from_str(&folder.read("out/results.json")).unwrap();
    let rows = runs["tables"]["runs"]["rows"].as_array().unwrap();
    assert_eq!(rows.iter().filter(|row| row[7].as_f64().unwrap() >= 7_000.0).count(), 3);

    folder.write("out/unfinished.jsonl", &interrupted);
    assert!(!folder.ok("sweep other.ron -o out --fresh").contains("Resuming"));
}

/// The files in `tests/v1` are never rewritten. Later versions may add tables and columns.
#[test]
fn version_1_configs_and_shards_still_give_their_results() {
    for command in ["sweep", "bench"] {
        let stored = |name: &str| {
            fs::read_to_string(workspace().join(format!("xtask/tests/v1/{command}{name}"))).unwrap()
        };
        let folder = Folder::with(&stored(".ron"));
        folder.write("out/shards/1-of-1.jsonl", &stored("-shard.jsonl"));
        folder.ok(&format!("{command} study.ron -o out --merge"));
        let [then, now]: [serde_json::Value; 2] =
            [stored("-results.json"), folder.read("out/results.json")]
                .map(|text| serde_json::from_str(&text).unwrap());
        assert_eq!(
            (&then["format_version"], &then["provenance"]),
            (&now["format_version"], &now["provenance"])
        );
        for (name, table) in then["tables"].as_object().unwrap() {
            for heading in table["columns"].as_array().unwrap() {
                assert_eq!(column(table, heading), column(&now["tables"][name], heading), "{name}");
            }
        }
    }
}

fn column<'a>(
    table: &'a serde_json::Value,
    heading: &serde_json::Value,
) -> Vec<&'a serde_json::Value> {
    let index = table["columns"].as_array().unwrap().iter().position(|it| it == heading).unwrap();
    table["rows"].as_array().unwrap().iter().map(|row| &row[index]).collect()
}
