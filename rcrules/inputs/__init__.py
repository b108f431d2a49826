"""Turn projects, schedules and force tables into validated members."""
