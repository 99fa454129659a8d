"""Starting a repository or a study, and the schema that an editor checks it with."""
