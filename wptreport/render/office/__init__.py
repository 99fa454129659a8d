"""What the Word, PowerPoint and Excel formats are made of."""
