import sqlite from 'node-sqlite3-wasm';

export type Row = Record<string, string | number | null>;

const VERSION = 1;

const SCHEMA = `
CREATE TABLE IF NOT EXISTS trials (
  id INTEGER PRIMARY KEY,
  batch TEXT NOT NULL, project TEXT NOT NULL, command TEXT NOT NULL, variant TEXT,
  repetition INTEGER NOT NULL, status TEXT NOT NULL, error TEXT, folder TEXT NOT NULL,
  seconds REAL, cost_usd REAL, turns INTEGER,
  builds INTEGER, type_errors_before INTEGER, type_errors_after INTEGER,
  stories INTEGER, story_before REAL, story_after REAL, story_score REAL,
  ghosts INTEGER, ghost_before REAL, ghost_after REAL, ghost_score REAL, ghost_causes TEXT
);
CREATE VIEW IF NOT EXISTS by_trial AS
  SELECT batch, project, command, variant, repetition, status, builds,
    type_errors_after - type_errors_before AS new_type_errors,
    story_before, story_after, story_score, ghost_before, ghost_after, ghost_score,
    seconds, cost_usd, turns
  FROM trials ORDER BY id;
CREATE VIEW IF NOT EXISTS by_project_and_command AS
  SELECT batch, project, command, variant, count(*) AS trials, count(ghost_score) AS graded,
    avg(builds) AS builds, avg(new_type_errors) AS new_type_errors, avg(story_after) AS story_after,
    avg(ghost_before) AS ghost_before, avg(ghost_after) AS ghost_after, avg(ghost_score) AS ghost_score,
    avg(seconds) AS seconds, avg(cost_usd) AS cost_usd, avg(turns) AS turns
  FROM by_trial GROUP BY batch, project, command, variant;
PRAGMA user_version = ${VERSION};`;

/** Opens the results for one piece of work, so that a batch which is killed holds no lock. */
export function useDatabase<Result>(
  file: string,
  work: (database: sqlite.Database) => Result,
): Result {
  const database = new sqlite.Database(file);
  try {
    const version = Number(database.get('PRAGMA user_version')?.user_version);
    if (version > VERSION)
      throw new Error(`${file} has version ${version}, and this grader knows ${VERSION}.`);
    database.exec(SCHEMA);
    return work(database);
  } finally {
    database.close();
  }
}

export function addTrial(file: string, row: Row): void {
  const names = Object.keys(row);
  const statement = `INSERT INTO trials (${names}) VALUES (${names.map(() => '?')})`;
  useDatabase(file, (database) => database.run(statement, Object.values(row)));
}
