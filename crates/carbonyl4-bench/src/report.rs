//! Results as Markdown tables and files: shown as they come, saved, and on request put into the docs.

use std::fmt::Write;
use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::headlines::headlines;

/// Builds a row of a table from anything printable.
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$($cell.to_string()),*] };
}
pub(crate) use row;

pub type Row = Vec<String>;

/// Shows what is being measured.
pub fn progress(what: impl std::fmt::Display) {
    eprintln!("  ... {what}");
}

/// Three significant digits.
pub fn figure(number: f64) -> String {
    match number.abs() {
        0.0 => "0".into(),
        magnitude if !(1e-3..1e6).contains(&magnitude) => format!("{number:.2e}"),
        magnitude => format!("{number:.*}", (2.0 - magnitude.log10().floor()).max(0.0) as usize),
    }
}

pub fn grouped(count: usize) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

pub fn size(bytes: f64) -> String {
    let units = [(1e9, "GB"), (1e6, "MB"), (1e3, "kB")];
    let (scale, unit) = units.into_iter().find(|(scale, _)| bytes >= *scale).unwrap_or((1.0, "B"));
    let number = figure(bytes / scale);
    format!(
        "{} {unit}",
        if number.contains('.') { number.trim_end_matches('0').trim_end_matches('.') } else { &number }
    )
}

#[derive(Clone, Copy)]
pub enum Target {
    AtMost(f64),
    AtLeast(f64),
    /// Within a tenth of someone else's figure.
    Near(f64),
}

impl Target {
    pub fn is_met_by(self, measured: f64) -> bool {
        match self {
            Self::AtMost(limit) => measured <= limit,
            Self::AtLeast(limit) => measured >= limit,
            Self::Near(published) => (measured - published).abs() <= 0.1 * published,
        }
    }

    /// The cell that states the target, and says if it was missed.
    pub fn verdict(self, measured: f64) -> String {
        let target = match self {
            Self::AtMost(limit) => format!("≤ {limit}"),
            Self::AtLeast(limit) => format!("≥ {limit}"),
            Self::Near(published) => format!("{published} ± 10%"),
        };
        if self.is_met_by(measured) { target } else { format!("{target} **missed**") }
    }
}

fn markdown(title: &str, rows: &[Row]) -> Result<String> {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).fold(3, usize::max);
    let widths: Vec<_> = (0..rows[0].len()).map(width).collect();
    let rule: Row = widths.iter().map(|width| "-".repeat(*width)).collect();
    let mut table = format!("**{title}**\n\n");
    for row in [&rows[0], &rule].into_iter().chain(&rows[1..]) {
        let cells: Row = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        writeln!(table, "| {} |", cells.join(" | "))?;
    }
    Ok(table)
}

/// Replaces what stands between `<!-- ID -->` and `<!-- end -->`.
fn replace_table(page: &mut String, id: &str, table: &str) {
    let marker = format!("<!-- {id} -->\n");
    if let Some(start) = page.find(&marker).map(|start| start + marker.len())
        && let Some(len) = page[start..].find("<!-- end -->")
    {
        page.replace_range(start..start + len, table);
    }
}

fn with_headlines(mut page: String) -> Result<String> {
    let table = markdown("How many times as fast, or as small", &headlines(&page)?)?;
    replace_table(&mut page, "headlines", &table);
    Ok(page)
}

pub struct Report {
    directory: PathBuf,
    /// The id and the Markdown of each table.
    tables: Vec<(String, String)>,
    files: Vec<String>,
    text: String,
    /// They fail the run, but only once the rest has been measured.
    pub required_misses: usize,
}

impl Report {
    pub fn new(directory: &Path) -> Result<Self> {
        std::fs::create_dir_all(directory)?;
        Ok(Self {
            directory: directory.into(),
            tables: Vec::new(),
            files: Vec::new(),
            text: String::new(),
            required_misses: 0,
        })
    }

    /// Adds a table, whose first row is its header.
    pub fn table(&mut self, id: &str, title: &str, rows: &[Row]) -> Result<()> {
        let table = markdown(title, rows)?;
        println!("\n{table}");
        writeln!(self.text, "{table}")?;
        self.tables.push((id.into(), table));
        Ok(())
    }

    pub fn file(&mut self, name: &str, contents: &str) -> Result<()> {
        std::fs::write(self.directory.join(name), contents)?;
        writeln!(self.text, "{}[{name}](<{name}>)\n", if name.ends_with(".svg") { "!" } else { "" })?;
        self.files.push(name.into());
        Ok(())
    }

    /// Replaces the tables of the benchmarks page, and the files it links to.
    pub fn publish(&self, docs: &Path) -> Result<()> {
        let path = docs.join("benchmarks.md");
        let mut page = std::fs::read_to_string(&path)?;
        for (id, table) in &self.tables {
            replace_table(&mut page, id, table);
        }
        for name in self.files.iter().filter(|name| page.contains(&format!("(results/{name})"))) {
            std::fs::copy(self.directory.join(name), docs.join("results").join(name))?;
        }
        // The figures are saved first, in case a headline has lost its row.
        std::fs::write(&path, &page)?;
        Ok(std::fs::write(path, with_headlines(page)?)?)
    }

    pub fn finish(self) -> Result<()> {
        let path = self.directory.join("report.md");
        std::fs::write(&path, self.text)?;
        eprintln!("The tables and plots are in {}", path.display());
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_short_and_right() {
        assert_eq!([0.0, 0.98765, 12.34, 1234.6, 5.2e7].map(figure), ["0", "0.988", "12.3", "1235", "5.20e7"]);
        assert_eq!([999, 1_002_030].map(grouped), ["999", "1,002,030"]);
        assert_eq!([100.0, 1e5, 2.5e6].map(size), ["100 B", "100 kB", "2.5 MB"]);
    }

    #[test]
    fn the_headlines_are_those_of_the_tables() {
        let page = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/benchmarks.md")).unwrap();
        let right = with_headlines(page.clone()).unwrap();
        assert!(page == right, "the page should open with:\n{}", right.split("<!-- end -->").next().unwrap());
    }

    #[test]
    fn a_miss_is_called_a_miss() {
        for (target, met, missed) in
            [(Target::AtMost(2.0), 2.0, 2.1), (Target::AtLeast(2.0), 2.0, 1.9), (Target::Near(10.0), 9.1, 11.1)]
        {
            assert!(!target.verdict(met).contains("missed") && target.verdict(missed).contains("missed"));
        }
    }
}
