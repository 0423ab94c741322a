//! A scratch folder to run commands in.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

/// Two points, two instances and two seeds: eight runs.
pub(crate) const SWEEP: &str = r#"(
    sets: [Br(classes: 2, instances: "1-2")],
    seeds: [1, 2],
    base: (population: 10, generations: 5, tabu: (iterations: 5)),
    grid: {"diversity_weight": [0.0, 0.3]},
)"#;

pub(crate) struct Folder(tempfile::TempDir);

pub(crate) fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

impl Folder {
    /// With `study.ron` in it.
    pub(crate) fn with(config: &str) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("study.ron", config);
        folder
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// A CSV file without its columns of times.
    pub(crate) fn untimed(&self, name: &str) -> String {
        let mut reader =
            csv::ReaderBuilder::new().has_headers(false).from_path(self.path(name)).unwrap();
        let rows: Vec<_> = reader.records().map(Result::unwrap).collect();
        let lines = rows.iter().map(|row| {
            let cells = row.iter().zip(&rows[0]).filter(|(_, name)| !name.ends_with("s)"));
            Vec::from_iter(cells.map(|(cell, _)| cell)).join(" | ").trim_end().to_owned() + "\n"
        });
        lines.collect()
    }

    /// What a command that must succeed says on standard error.
    #[track_caller]
    pub(crate) fn ok(&self, arguments: &str) -> String {
        let (output, err) = self.run(arguments);
        assert!(output.status.success(), "{arguments}\n{err}");
        err
    }

    #[track_caller]
    pub(crate) fn refuses(&self, arguments: &str, words: &str) {
        let (output, err) = self.run(arguments);
        assert!(output.status.code() == Some(2) && err.contains(words), "{arguments}\n{err}");
    }

    fn run(&self, arguments: &str) -> (Output, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
        let output = command.args(arguments.split(' ')).current_dir(&self.0).output().unwrap();
        let err = String::from_utf8_lossy(&output.stderr).into_owned();
        (output, err)
    }
}
