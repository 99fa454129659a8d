"""What every kind gets for free: cases, references, the audit of published values, the snapshot."""
