"""What every layer shares: errors, quantities, bilingual text and wording."""
