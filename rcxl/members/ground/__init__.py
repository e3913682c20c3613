"""What footings and retaining walls share: the soil, and the checks against it."""
